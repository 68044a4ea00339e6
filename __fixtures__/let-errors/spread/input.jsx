export default () => <p x-let={{ a, ...rest }} />;
