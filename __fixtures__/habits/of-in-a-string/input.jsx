export default ({ items, text, run }) => <input x-for="item of items" />;
