export default () => (
  <>
    <p x-mark="bold" />
    <p x-mark={1} />
  </>
);
