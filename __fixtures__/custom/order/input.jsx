export default ({ text = 'a' }) => <p x-wrap={m + text} x-memo={[m]} x-let={{ m: n * 2 }} x-if={n > 1} x-for={n in 2} />;
