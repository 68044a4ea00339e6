export default () => <p x-let />;
