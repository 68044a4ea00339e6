export default ({ Elm, props, options, next }) => (options ? next(Elm, props) : null);
