const pair = () => [{ q: 'a' }, () => {}];
const [useOptimistic, useImmerReducer, useCookies, useSearchParams, useDisclosure, useThing] = Array(6).fill(pair);

export default function App() {
  const [shown, setShown] = useOptimistic();
  const [form, change] = useImmerReducer();
  const [cookies, setCookie] = useCookies();
  const [params, setParams] = useSearchParams();
  const [opened, handlers] = useDisclosure();
  const [thing, dispatch] = useThing();
  const [fine, update] = useThing();
  return (
    <>
      <input x-model={shown.q} />
      <input x-model={form.q} />
      <input x-model={cookies.q} />
      <input x-model={params.q} />
      <input type="checkbox" x-model={opened} />
      <input x-model={thing.q} />
      <input x-model={fine.q} />
      <input x-model={[thing.q, (q) => dispatch({ q })]} />
    </>
  );
}
