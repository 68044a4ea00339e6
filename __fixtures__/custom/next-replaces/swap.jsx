export default ({ Elm, props, options, next }) =>
  next(options, { ...props, title: `${Elm}: ${Object.keys(props).join(' ')}` });
