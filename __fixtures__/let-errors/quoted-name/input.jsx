export default () => <p x-let={{ 'a-b': 1 }} />;
