export default () => <p x-if="ok" />;
