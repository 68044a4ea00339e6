export default function App({ yes = true, no = false }) {
  let last;
  return (
    <>
      <a x-if={yes ? no : yes} />
      <a x-else-if={(yes, no)} />
      <a x-else-if={last = 0} />
      <a x-else-if={no ?? yes} />
      <b x-else-if={() => no} />
      <i x-if={yes || no}>{last}</i>
      <u x-if={'a' in { a: 1 }} />
    </>
  );
}
