export default () => <p x-let={{ get a() { return 1; } }} />;
