export const log = [];
export const store = { age: null, rows: [{ done: false }], get name() { return 'a'; }, set name(next) { log.push(next); } };

export default function App() {
  return (
    <>
      <input id="name" x-model_assign={store.name} />
      <input id="age" x-model_number_assign={store['age']} />
      <input id="done" type="checkbox" x-for={row in store.rows.filter(Boolean)} x-model_assign={row.done} />
    </>
  );
}
