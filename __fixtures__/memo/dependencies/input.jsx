export default ({ a = 0, b = NaN, text = 'first' }) => <p x-memo={[a, b]}>{text}</p>;
