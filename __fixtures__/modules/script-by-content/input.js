module.exports = () => <p x-for={n in 2}>{n}</p>;
