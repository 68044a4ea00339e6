export default () => (
  <>
    <p low="low" plain="plain" high="high" />
    <p twin="first" plain="second" />
    <p plain="first" twin="second" />
  </>
);
