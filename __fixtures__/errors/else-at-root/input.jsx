export default () => <p x-else />;
