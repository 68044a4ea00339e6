export default () => <p x-if={a} x-if={b} />;
