// oxlint and Biome, with the settings that init writes.
import { configWith, useProjects } from '../support.js';

const createProject = useProjects('tools');

const RIGHT = `import { Fragment, useState } from 'react';

export function Right({ icons, isAdmin }) {
  const [name, rename] = useState('');
  return (
    <div>
      <input my-model={name} />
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
    'src/wrong.jsx': `import { useId, useState } from 'react';
      export function Wrong({ list }) {
        const [name, setName] = useState('');
        const unused = 1;
        return <p><b my-else /><b my-for={a in list}>{name}{a}{useId()}</b><b my-iff={1} /></p>;
      }`,
  });
  const { output } = await project.attempt(['oxlint', '--format=unix', 'src']);
  const reports = [...output.matchAll(/^src\/(\w+)\.jsx:(\d+).*\((.*)\)\]$/gm)].map((match) =>
    match.slice(1).join(' '),
  );
  expect(reports.sort()).toEqual([
    'wrong 3 no-unused-array-bindings',
    'wrong 4 no-unused-vars',
    'wrong 5 no-conditional-hook',
    'wrong 5 no-misspelled-directive',
    'wrong 5 require-key',
    'wrong 5 valid-directives',
  ]);
  await project.attempt(['oxlint', '--fix', '--fix-suggestions', '--fix-dangerously', 'src']);
  expect(project.read('src/right.jsx')).toBe(RIGHT);
});

test("Biome's unsafe fixes keep a fragment that has a directive", async () => {
  const project = await createWired({ 'biome.json': '{}' });
  await project.attempt(['@biomejs/biome', 'lint', '--write', '--unsafe', 'src']);
  expect(project.read('src/right.jsx')).not.toBe(RIGHT);
  expect(project.read('src/right.jsx')).toContain('<Fragment my-if={isAdmin}>');
});
