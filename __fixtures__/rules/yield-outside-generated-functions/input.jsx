function* build() {
  return <><p x-if={yield}>{yield}</p><i x-for={n in (yield)}>{n}</i></>;
}

export default function App() {
  const steps = build();
  return [undefined, true, 'a', 2].map((value) => steps.next(value)).at(-1).value;
}
