export default () => <p x-for={({ a }, a) in list} />;
