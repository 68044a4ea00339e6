import * as React from 'react';
import { useState } from 'react';

export const app = { late: {}, store: { user: { id: 1, photo: '' } } };
const Upload = ({ id, onChange }) => void (app.late[id] ??= onChange);
const Editor = ({ user, onUserChange }) => <Upload id="editor" x-model={user.photo} />;
const Place = ({ value, onChange }) => <Upload id="place" x-model={value.city} />;
const Photo = ({ value, onChange }) => <Upload id="photo" x-model={value} />;
const List = ({ rows, setRows }) => <Upload x-for={row in rows} key={row.id} id={`row ${row.id}`} x-model={row.photo} />;
const user = (id) => ({ id, photo: '', place: { city: '' } });
const Activity = React.Activity ?? (({ children }) => children);

export default function App({ at = 0, mode = 'visible' }) {
  const [users, setUsers] = useState([user(1), user(2)]);
  const [me, setMe] = useState(user(1));
  const [rows, setRows] = useState([user(1), user(2)]);
  Object.assign(app, { users, me, setMe, rows, setRows, user });
  return (
    <>
      <Editor x-model:user={users[at]} />
      <Place x-model={users[at].place} />
      <Photo x-model={me.photo} />
      <Upload id="me" x-model={me} />
      <Upload id="assigned" x-model_assign={app.store.user.photo} />
      <input id="waiting" x-model_debounce={me.place.city} />
      <input id="pair" x-model_debounce={[me.photo, (photo) => setMe((old) => ({ ...old, photo }))]} />
      <input id="own" x-model={me.id} x-memo />
      <Activity mode={mode}>
        <List rows={rows} setRows={(next) => setRows(next)} />
      </Activity>
    </>
  );
}
