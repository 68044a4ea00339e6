const parts = { one: <i x-if={true} />, many: [<b key="b" x-if={true} />] };

export default ({ fallback = <u x-for={n in 2} /> }) => (
  <>
    {parts.one}
    {parts.many}
    {fallback}
  </>
);
