export default ({ Elm, props, options, next }) => <q title={String(options)}>{next(Elm, props)}</q>;
