export default () => <p x-for={list} />;
