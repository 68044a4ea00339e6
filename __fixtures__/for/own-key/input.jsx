export default ({ ids = ['a', 'b'] }) => <input x-for={id in ids} key={id} id={id} />;
