export default ({ items, text, run }) => <input x-if={text} #header />;
