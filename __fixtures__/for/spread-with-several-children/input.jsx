export default () => (
  <p x-for={row in [{ id: 'a' }, { id: 'b', key: 'k' }]} {...row}>
    <i />
    <b />
  </p>
);
