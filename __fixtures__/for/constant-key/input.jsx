export default () => <p x-for={n in 1} key="row">{n}</p>;
