export default () => <input x-class />;
