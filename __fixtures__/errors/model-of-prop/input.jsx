export default ({ text }) => <input x-model={text} />;
