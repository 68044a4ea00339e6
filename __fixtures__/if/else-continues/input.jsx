export default ({ a = false, b = false, rows = [] }) => (
  <>
    <a x-if={a} />
    <b x-else x-if={b} />
    <i x-else x-for={row in rows} />
    <u x-empty />
  </>
);
