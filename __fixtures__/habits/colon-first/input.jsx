export default ({ items, text, run }) => <input :title={text} x-if={text} />;
