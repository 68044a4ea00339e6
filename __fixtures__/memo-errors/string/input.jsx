export default () => <p x-memo="[a]" />;
