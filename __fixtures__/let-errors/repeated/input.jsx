export default () => <p x-let={{ a }} x-let={{ b }} />;
