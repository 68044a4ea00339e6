export default ({ items, text, run }) => <input x-for={(pet: Pet, index) in items} />;
