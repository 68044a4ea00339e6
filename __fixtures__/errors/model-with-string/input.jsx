export default () => <input x-model="text" />;
