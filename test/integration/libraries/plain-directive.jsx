export default ({ Elm, props, next }) => next(Elm, props);
