export default () => <input x-if />;
