export default () => <p x-let={{ class: 1 }} />;
