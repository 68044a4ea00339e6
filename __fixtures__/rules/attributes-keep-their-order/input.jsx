export default function App() {
  let count = 0;
  const next = () => String(++count);
  return <p id={next()} {...{ title: next() }} lang={next()} x-class="a" />;
}
