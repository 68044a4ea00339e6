// The button here is a plain one, or the directive would never end.
export default ({ Elm, props, next }) => (
  <>
    {next(Elm, props)}
    <button>undo</button>
  </>
);
