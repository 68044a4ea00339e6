export default ({ Elm, props, next }) => (
  <p>
    {[props.className, props.style?.display ?? 'shown', props.value, typeof props.onClick].join(', ')}
    {next(Elm, props)}
  </p>
);
