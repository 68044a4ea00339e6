export default ({ n = 2 }) => <p x-memo={[half]} x-let={{ half: n >> 1 }} x-if={n > 0} x-class={`n${n}`}>{half}</p>;
