export default ({ yes = true, no = false }) => (
  <>
    <p x-show={yes ? no : yes} />
    <i x-show={(no, yes)} />
    <b x-show={yes || no} />
  </>
);
