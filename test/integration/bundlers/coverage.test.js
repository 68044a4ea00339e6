// Generated code adds no branch or function that a user's tests cannot cover.
import { useProjects } from '../support.js';

const createProject = useProjects('bundlers');

const COMPONENT = `import { Fragment, useState } from 'react';
import { Case, For, If, Switch } from 'jsx-directives/tags';

const Text = ({ name, value, onChange }) => <input name={name} value={value} onChange={(event) => onChange(event.target.value)} />;
const Card = ({ title, row }) => <header>{title}{row('a')}</header>;

function Account({ user, setUser, note, setNote, store, field, onSave }) {
  return (
    <form x-on:submit_prevent={onSave}>
      <input name="city" x-model={user.city} />
      <input name="note" x-model={note} />
      <Text name="street" x-model={user.street} />
      <Text name="memo" x-model={note} />
      <Text name="store" x-model_assign={store.user.name} />
      <input name="field" x-model_field={field} />
    </form>
  );
}

export function All({ onSave, store, field, extra }) {
  const [query, setQuery] = useState('');
  const [note, setNote] = useState('');
  const [isOn, setIsOn] = useState(false);
  const [user, setUser] = useState({ city: '', street: '', age: 1, tags: [], size: 's', day: '' });
  const [rows, setRows] = useState([{ id: 1, name: '' }]);
  return (
    <main x-on:keydown_mod_k_window={onSave}>
      <input name="query" x-model={query} />
      <textarea name="trimmed" x-model_trim={query} />
      <input name="late" x-model_lazy={query} />
      <input name="age" type="number" x-model_required={user.age} />
      <input name="day" type="date" x-model={user.day} />
      <input type="checkbox" x-model={isOn} />
      <input type="checkbox" value="red" x-model={user.tags} />
      <input type="radio" value="m" x-model={user.size} />
      <select name="size" x-model={user.size}><option>s</option><option>a</option></select>
      <b x-if={isOn} x-class={{ on: isOn }} /><i x-else-if={query} /><u x-else />
      <Fragment x-let={{ first: user.tags[0] }} x-if={first}><p>{first}</p></Fragment>
      <p x-show={isOn} x-on:click_outside={onSave} />
      <Text x-show={isOn} name="shown" x-model={note} />
      <a x-wrap-if={isOn} href="/">Home</a>
      <li x-for={tag in user.tags} {...extra} x-memo={[tag]}>{tag}</li><li x-empty>None</li>
      <p x-for={row in rows} key={row.id} x-memo_auto onClick={onSave}><input name="row" x-model={row.name} /></p>
      <Card><h2 x-slot:title>Hi</h2><b x-slot:row={item}>{item}</b></Card>
      <If when={isOn}>On</If>
      <For of={user.tags}>{(tag) => <s>{tag}</s>}</For>
      <Switch value={isOn} exhaustive><Case is={true}>Yes</Case><Case is={false}>No</Case></Switch>
      <Account user={user} setUser={setUser} note={note} setNote={setNote} store={store} field={field} onSave={onSave} />
    </main>
  );
}
`;

const TEST = `import { fireEvent, render } from '@testing-library/react';
import { All } from './All.jsx';

test('uses everything once', () => {
  const field = { name: 'field', value: '', onChange() {}, onBlur() {} };
  const { container } = render(<All onSave={() => {}} store={{ user: { name: '' } }} field={field} />);
  for (const each of container.querySelectorAll('[name]')) {
    fireEvent.change(each, { target: { value: { age: '2', day: '2020-01-01' }[each.name] ?? each.name[0].replace('s', 'a') } });
    fireEvent.blur(each);
  }
  for (const box of container.querySelectorAll('[type=checkbox], [type=radio]')) fireEvent.click(box);
  expect(container.textContent).toContain('Yes');
});
`;

const vitest = (provider) => ({
  files: {
    'vite.config.js': `import directives from 'jsx-directives/vite';
      export default {
        plugins: [directives()],
        test: { globals: true, environment: 'jsdom', coverage: { provider: '${provider}', include: ['All.jsx'], reporter: ['json'] } },
      };`,
  },
  command: ['vitest', 'run', '--coverage'],
});

const jest = (provider) => ({
  files: {
    'package.json': JSON.stringify({
      babel: {
        presets: [
          ['@babel/preset-env', { targets: { node: 'current' } }],
          ['@babel/preset-react', { runtime: 'automatic' }],
        ],
        plugins: ['jsx-directives/babel'],
      },
      jest: { testEnvironment: 'jsdom', coverageProvider: provider, coverageReporters: ['json'] },
    }),
  },
  command: ['jest', '--coverage'],
});

test.each([
  ['Vitest with v8', vitest('v8')],
  ['Vitest with Istanbul', vitest('istanbul')],
  ['Jest with Istanbul', jest('babel')],
  ['Jest with v8', jest('v8')],
])('a fully tested component is fully covered under %s', async (_, { files, command }) => {
  const project = createProject({ ...files, 'All.jsx': COMPONENT, 'All.test.jsx': TEST });
  await project.run(command);
  const [{ s, f, b, statementMap, fnMap, branchMap }] = Object.values(
    JSON.parse(project.read('coverage/coverage-final.json')),
  );
  const missed = (counts, places) =>
    Object.keys(counts)
      .filter((id) => [counts[id]].flat().includes(0))
      .map((id) => COMPONENT.split('\n')[(places[id].loc ?? places[id]).start.line - 1].trim());
  expect(Object.keys(b).length).toBeGreaterThan(4);
  expect({
    statements: missed(s, statementMap),
    functions: missed(f, fnMap),
    branches: missed(b, branchMap),
  }).toEqual({ statements: [], functions: [], branches: [] });
});
