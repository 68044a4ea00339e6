export default () => <p x-if:a={b} />;
