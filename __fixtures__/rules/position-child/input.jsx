export default () => (
  <>
    <i x-for={n in 2}>{n}</i>
    <div>
      <b x-if={false} />
      <u x-else />
    </div>
    {<s x-if={true} />}
  </>
);
