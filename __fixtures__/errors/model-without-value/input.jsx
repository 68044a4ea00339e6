export default () => <input x-model />;
