export default ({ items, text, run }) => <input x-for={pet as any in items} />;
