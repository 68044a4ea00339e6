export const log = [];
const useState = () => [{ a: '' }, (next) => log.push(next)];

export default function App() {
  const [form, setForm] = useState();
  return <input x-model={form.a} />;
}
