import { createContext, useContext, useState } from 'react';

const Settings = createContext();
const kit = { Dialog: ({ isOpen, id, ...rest }) => <button id={id} onClick={(event) => Object.values(rest)[0](id === 'set' ? 'given' : event)}>{String(isOpen)}</button> };

function Name() {
  const settings = useContext(Settings);
  return <input x-model={settings.user.name} />;
}

export default function App() {
  const [open, setOpen] = useState({ handle: true, modal: true, set: true });
  const [user, setUser] = useState({ name: '' });
  return (
    <Settings.Provider value={{ user, setUser }}>
      <kit.Dialog id="handle" x-model:isOpen_handleClose={open.handle} />
      <kit.Dialog id="modal" x-model:isOpen_closeModal={open.modal} />
      <kit.Dialog id="set" x-model:isOpen_setIsOpen={open.set} />
      <Name />
      <output>{user.name}</output>
    </Settings.Provider>
  );
}
