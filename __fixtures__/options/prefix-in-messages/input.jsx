export default () => <p v-else />;
