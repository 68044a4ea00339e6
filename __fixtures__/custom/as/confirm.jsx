export default ({ Elm, props, options, as, next }) =>
  next(Elm, { ...props, [`data-${as}`.toLowerCase()]: options });
