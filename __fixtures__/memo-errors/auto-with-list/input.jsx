export default ({ a }) => <p x-memo_auto={[a]}>{a}</p>;
