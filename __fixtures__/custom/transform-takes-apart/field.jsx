export default ({ Elm, props, options: [owner, name], next }) => (
  <q title={`${name}=${owner[name]}`}>{next(Elm, props)}</q>
);
