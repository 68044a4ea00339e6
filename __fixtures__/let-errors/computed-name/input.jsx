export default () => <p x-let={{ [a]: 1 }} />;
