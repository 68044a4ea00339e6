export default () => <p x-for="a in b" />;
