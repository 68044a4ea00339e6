export default () => <p $_-for={n in 2}>{n}</p>;
