export default () => (
  <div>
    <p x-for={a in b} />
    <p x-empty />
    <p x-empty />
  </div>
);
