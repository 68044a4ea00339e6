export default () => <p x-wrap />;
