export function* rows() {
  return <p x-let={{ a: 1 }} title={yield a} />;
}
