export default () => <p x-shw={1} x-iff={1} />;
