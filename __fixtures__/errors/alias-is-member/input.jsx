export default () => <p x-for={a.b in list} />;
