export default () => <input x-for />;
