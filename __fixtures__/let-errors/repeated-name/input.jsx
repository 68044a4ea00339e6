export default () => <p x-let={{ a: 1, a: 2 }} />;
