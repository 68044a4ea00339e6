export default () => <p title="😀" x-if />;
