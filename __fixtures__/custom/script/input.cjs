module.exports = () => <p x-wrap="a" />;
