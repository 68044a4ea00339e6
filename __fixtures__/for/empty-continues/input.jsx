export default ({ first = [], loading = false, second = [] }) => (
  <>
    <a x-for={n in first} />
    <b x-empty x-if={loading} />
    <i x-else x-for={n in second} />
    <u x-empty x-for={n in 0} />
    <s x-empty />
  </>
);
