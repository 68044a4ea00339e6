export default () => (
  <div>
    <p x-for={a in b} />
    text
    <p x-empty />
  </div>
);
