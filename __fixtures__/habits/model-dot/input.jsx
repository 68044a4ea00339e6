export default ({ items, text, run }) => <input x-model.trim.lazy={text} />;
