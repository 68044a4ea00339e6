export default () => <p x-for={item of list} />;
