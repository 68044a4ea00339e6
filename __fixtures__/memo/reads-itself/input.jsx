export function Nested({ node }) {
  node = <b x-memo>{node}</b>;
  return node;
}
