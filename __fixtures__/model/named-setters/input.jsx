import { Component, createContext, forwardRef, memo, useContext, useReducer, useState } from 'react';

export const log = [];
const note = (name) => (next) => log.push([name, next]);
const Settings = createContext({ theme: '', setTheme: note('context') });
const useStore = (select) => select({ user: { name: '', age: 1 }, setUser: note('selector') });

const Prop = ({ title, onTitleChange }) => <input x-model={title} />;
const Renamed = ({ title: text, onTitleChange: report }) => <input x-model={text} />;
const Value = ({ value = '', onChange }) => <input x-model={value} />;
const Optional = ({ value = '', onChange }) => <input x-model={value} />;
const Checked = ({ checked, onChange }) => <input type="checkbox" x-model={checked} />;
const Below = ({ form, setForm }) => form && <input x-model={form.address.city} />;
const Whole = (props) => <input x-model={props.value} />;
const Named = memo(forwardRef((p, ref) => <input ref={ref} x-model={p.query} />));
const Rest = ({ onQueryChange, ...rest }) => <input x-model={rest.query} />;
const Spread = (props) => <input {...props} x-model={props.value} />;
const Passed = ({ value, onChange }) => <input x-model={value} onChange={onChange} />;
const Render = ({ render }) => render({ value: '', onChange: note('slot') });

function FromProps(props) {
  const { note: text, onNoteChange } = props;
  return <input x-model={text} />;
}

function Stores() {
  const { theme, setTheme } = useContext(Settings);
  const user = useStore((store) => store.user);
  const setUser = useStore((store) => store.setUser);
  const [state, dispatch] = useReducer((_, action) => action, { label: '' });
  const { label } = state;
  const { name } = user;
  return (
    <>
      <input x-model={theme} />
      <input x-model={name} />
      <input id="reduced" x-model={label} />
    </>
  );

  function setLabel(next) {
    dispatch({ label: next });
  }
}

class Old extends Component {
  render() {
    return <input x-model={this.props.query} />;
  }
}

export default function App() {
  const [query, setQuery] = useState('');
  return (
    <>
      <Prop title="" onTitleChange={note('prop')} />
      <Renamed title="" onTitleChange={note('renamed')} />
      <Value onChange={note('value')} />
      <Optional />
      <Below form={{ address: { city: '', zip: 1 } }} setForm={note('below')} />
      <Whole value="" onChange={note('props.value')} />
      <Rest query="" onQueryChange={note('rest')} />
      <Spread value="" onChange={note('spread')} />
      <Passed value="" onChange={note('passed')} />
      <FromProps note="" onNoteChange={note('destructured')} />
      <Old query="" onQueryChange={note('this.props')} />
      <Render>
        <input x-slot:render={{ value, onChange }} x-model={value} />
      </Render>
      <Stores />
      <Named x-model:query={query} />
      <output>{query}</output>
      <Checked checked={false} onChange={note('checked')} />
    </>
  );
}
