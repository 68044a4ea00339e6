export default ({ id = 'a', n = 1 }) => <p x-memo key={id}>{n}</p>;
