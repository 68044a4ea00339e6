export default ({ on = true, n = 1 }) => (
  <>
    <p x-if={on} x-memo>on {n}</p>
    <p x-else x-memo>off {n}</p>
    {on ? <b x-memo>on</b> : <b x-memo>off</b>}
  </>
);
