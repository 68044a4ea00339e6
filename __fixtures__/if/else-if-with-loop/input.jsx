export default ({ on = true, rows = [1, 2] }) => (
  <>
    <a x-if={false} />
    <b x-else-if={on} x-for={row in rows} />
    <i x-empty />
    <u x-else />
  </>
);
