export default ({ a = 'a', b = 'b' }) => (
  <>
    <p x-let={{ a: b, b: a }}>{a}{b}<i x-let={{ a: a + '!' }}>{a}</i>{a}</p>
    {a}{b}
    <hr x-let={{}} />
  </>
);
