const Call = ({ children }) => children(2);

export default () => (
  <>
    {[0, 1].map((n) => (
      <i key={n} x-if={n}>
        {n}
      </i>
    ))}
    <Call>{(count) => <b x-for={n in count}>{n}</b>}</Call>
  </>
);
