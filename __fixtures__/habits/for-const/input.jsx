export default ({ items, text, run }) => <input x-for={const { id } in items} />;
