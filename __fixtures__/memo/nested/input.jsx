export default ({ a = 1, b = 1 }) => <p x-memo={[a]}>{a}<b x-memo={[b]}>{a}{b}</b></p>;
