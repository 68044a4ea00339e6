export default () => <p x-memo={<b />} />;
