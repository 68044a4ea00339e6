export default function App() {
  const count = useRef(0);
  return <p x-memo_auto onClick={() => count.current++}>{count.current}</p>;
}
