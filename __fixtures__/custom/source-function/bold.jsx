export default ({ Elm, props, next }) => <b>{next(Elm, props)}</b>;
