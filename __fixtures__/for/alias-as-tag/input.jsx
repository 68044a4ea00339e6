const A = () => 'a';

export default () => (
  <>
    <Tag x-for={Tag in [A, 'hr']} />
    <row.View x-for={row in [{ View: A }]} />
  </>
);
