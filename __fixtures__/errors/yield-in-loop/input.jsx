export function* rows() {
  return <p x-for={id in ids} title={yield id} />;
}
