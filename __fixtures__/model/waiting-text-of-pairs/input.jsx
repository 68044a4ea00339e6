import { useState } from 'react';

export const app = {};
const first = () => [1, 2, 3].map((id) => ({ id, name: '' }));

export default function App({ chosen = 0 }) {
  const [users, setUsers] = useState(first);
  Object.assign(app, { users, setUsers, first, chosen });
  const change = (matches, name) => setUsers((all) => all.map((each, at) => (matches(each, at) ? { ...each, name } : each)));
  const rename = (id, name) => change((each) => each.id === id, name);
  const renameAt = (index, name) => change((_, at) => at === index, name);
  const user = users[chosen];
  const current = users.at(chosen);
  const { id, name } = user;
  const renameUser = (next) => rename(user.id, next);
  // As a store's action would, this renames whoever is chosen when it is called.
  const renameChosen = (next) => renameAt(app.chosen, next);
  const fieldAt = (index) => ({
    name: `users[${index}].name`,
    state: { value: users[index].name },
    handleChange: (update) => renameAt(index, update()),
  });
  return (
    <>
      <input id="by-id" x-model_debounce={[user.name, (next) => rename(user.id, next)]} />
      <input id="destructured" x-model_lazy={[name, (next) => rename(id, next)]} />
      <input id="declared" x-model_debounce={[user.name, renameUser]} />
      <input id="by-position" x-model_debounce={[users[chosen].name, (next) => renameAt(chosen, next)]} />
      <input key={user.id} id="keyed" x-model_lazy={[current.name, renameChosen]} />
      <input key={-user.id} id="keyed-by-id" x-model_lazy={[current.name, (next) => rename(current.id, next)]} />
      <p x-for={(row, index) in users} key={row.id}>
        <input className="row-by-id" x-model_debounce={[row.name, (next) => rename(row.id, next)]} />
        <input className="row-by-index" x-model_debounce={[row.name, (next) => renameAt(index, next)]} />
        <input className="field" x-model_field_debounce={fieldAt(index)} />
      </p>
      {users.map((row, index) => (
        <input key={row.id} className="mapped" x-model_lazy={[row.name, (next) => renameAt(index, next)]} />
      ))}
    </>
  );
}
