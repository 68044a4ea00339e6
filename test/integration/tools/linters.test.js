// oxlint and Biome, with the settings that init writes.
import { configWith, useProjects } from '../support.js';

const createProject = useProjects('tools');

const RIGHT = `import { Fragment, useState } from 'react';
import { useStore } from './store';

export function setAll(setFirst, second) {
  return second;
}

export function Right({ icons, isAdmin, value, onChange }) {
  const [name, rename] = useState('');
  const { city, setCity } = useStore();
  const zip = useStore((store) => store.zip);
  const setZip = useStore((store) => store.setZip);
  return (
    <div>
      <input my-model={name} />
      <input my-model={value} />
      <input my-model={city} />
      <input my-model={zip} />
      <Icon my-for={(Icon, index) in icons} key={index} />
      <Fragment my-if={isAdmin}><b>Secret</b></Fragment>
    </div>
  );
}
`;

async function createWired(files) {
  const project = createProject({
    ...configWith('my'),
    'package.json': '{ "dependencies": { "jsx-directives": "*" } }',
    // The linters skip what the repository around them ignores.
    '.git/HEAD': '',
    'vite.config.js': 'export default {};',
    'tsconfig.json': '{}',
    'src/right.jsx': RIGHT,
    ...files,
  });
  await project.run(['node', 'node_modules/jsx-directives/dist/cli.js', 'init']);
  return project;
}

test('oxlint runs our rules on each file, and neither reports nor fixes what is right', async () => {
  const project = await createWired({
    '.oxlintrc.json': '{ "plugins": ["react"], "rules": { "react/jsx-no-useless-fragment": "error" } }',
    'src/quiet.ts': `export class A { constructor(private onChange: () => void) {} run() { this.onChange(); } }
      declare global { function setTheme(name: string): void }
      export enum Events { onChange }
      // oxlint-disable-next-line no-unused-vars
      export const f = (onChange: number) => 1;`,
    'src/wrong.jsx': `import { useId, useState } from 'react'; import { setCookie } from './cookies';
      export function Wrong({ list, onChange }) {
        const [name, setName] = useState('');
        const unused = 1;
        const { city, setCity } = list, onPick = 1;
        return <p id={city}><b my-else /><b my-for={a in list}>{name}{a}{useId()}</b><b my-iff={1} /></p>;
      }`,
  });
  const { output } = await project.attempt(['oxlint', '--format=unix', 'src']);
  const reports = [...output.matchAll(/^src\/(\w+)\.\w+:(\d+).*\((.*)\)\]$/gm)].map((match) =>
    match.slice(1).join(' '),
  );
  expect(reports.sort()).toEqual([
    'wrong 1 no-unused-array-bindings',
    'wrong 2 no-unused-array-bindings',
    'wrong 3 no-unused-array-bindings',
    'wrong 4 no-unused-vars',
    'wrong 5 no-unused-array-bindings',
    'wrong 5 no-unused-vars',
    'wrong 6 no-conditional-hook',
    'wrong 6 no-misspelled-directive',
    'wrong 6 require-key',
    'wrong 6 valid-directives',
  ]);
  await project.attempt(['oxlint', '--fix', '--fix-suggestions', '--fix-dangerously', 'src']);
  expect(project.read('src/right.jsx')).toBe(RIGHT);
});

test("Biome's unsafe fixes keep a fragment that has a directive, and every setter", async () => {
  const project = await createWired({
    'biome.json': '{}',
    'src/wrong.jsx': 'export const a = Math.pow(2, 3);',
  });
  await project.attempt(['@biomejs/biome', 'lint', '--write', '--unsafe', 'src']);
  expect(project.read('src/wrong.jsx')).toContain('2 ** 3');
  expect(project.read('src/right.jsx')).toBe(RIGHT);
});

test("init's advice for an .eslintrc has ESLint 8.57 keep its rules and run ours", async () => {
  const project = createProject({
    'package.json': '{ "dependencies": { "jsx-directives": "*" } }',
    'babel.config.js': 'module.exports = {};',
    '.eslintrc.js': `module.exports = { root: true, extends: 'eslint:recommended', parserOptions: { ecmaVersion: 2022, sourceType: 'module' } };`,
    'a.jsx': 'export const A = ({ list }) => <p><b x-for={n in list} key={n}>{m}</b><b x-else /></p>;',
  });
  const init = ['node', 'node_modules/jsx-directives/dist/cli.js', 'init'];
  const [advice] = /const \{ FlatCompat[^]*recommended\];/.exec((await project.attempt(init)).output);
  project.write({ 'eslint.config.js': advice });
  await project.run(init);
  const { output } = await project.attempt(['eslint', '--format=json', 'a.jsx']);
  expect(JSON.parse(output)[0].messages.map(({ ruleId }) => ruleId)).toEqual([
    'no-undef',
    'jsx-directives/valid-directives',
  ]);
});
