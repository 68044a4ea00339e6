export default () => <p x-memo={true} />;
