export default ({ text, setText, onTextChange }) => <input x-model_trim={text} />;
