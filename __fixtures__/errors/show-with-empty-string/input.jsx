export default () => <p x-show="" />;
