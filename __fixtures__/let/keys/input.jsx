export default ({ ids = ['a', 'b'] }) => (
  <>
    <p x-for={id in ids} x-let={{ name: id }} key={name} title={name} />
    <p x-for={id in ids} x-let={{ rest: { key: id, title: id } }} {...rest} />
    <hr x-for={(id, index) in ids} x-let={{ index: 0 }} />
  </>
);
