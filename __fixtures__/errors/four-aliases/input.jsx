export default () => <p x-for={(a, b, c, d) in list} />;
