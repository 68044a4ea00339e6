export default ({ items, text, run }) => <input x-if={text} :title="text + 1" />;
