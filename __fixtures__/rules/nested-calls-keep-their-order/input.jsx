export default function App() {
  let count = 0;
  const next = () => String(++count);
  return <p id={`n${next()}`} {...{ title: next() }} x-class="a" />;
}
