export default () => <input x-show />;
