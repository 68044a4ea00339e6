export default () => <p x-wrap={1} />;
