export default () => (
  <div>
    <p x-for={a in b} />
    <p x-else />
  </div>
);
