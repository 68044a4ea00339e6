export default ({ items, text, run }) => <input x-if={text} @keydown.enter={run} />;
