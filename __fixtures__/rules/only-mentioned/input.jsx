// <p x-if={false} />
export default () => <p title="x-if={a}">x-else {'<b x-for={a in b} />'}</p>;
