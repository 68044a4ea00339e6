export default () => <b x-theme />;
