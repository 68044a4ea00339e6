export default () => <p x-wrap="a" x-wrap="b" />;
