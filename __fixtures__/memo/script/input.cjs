module.exports = ({ n = 1 }) => <p x-memo x-let={{ m: n * 2 }}>{m}</p>;
