export default () => <p x-memo_deep={[a]} />;
