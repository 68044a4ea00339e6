export default () => <p x-memo_auto>{Date.now()}</p>;
