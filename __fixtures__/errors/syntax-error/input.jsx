export default () => <p x-for={item at list} />;
