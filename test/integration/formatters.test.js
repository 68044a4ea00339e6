import { execFileSync } from 'node:child_process';
import { useProjects } from './support.js';

const createProject = useProjects('tools');

async function eject(formatter, files) {
  const project = createProject({
    'package.json': JSON.stringify({ devDependencies: { [formatter]: '*' } }),
    // The checkout's own Prettier is within reach, and would come first.
    'node_modules/prettier/index.js': 'module.exports = { resolveConfigFile() {} };',
    'a.jsx': 'export const a = <p x-if={ok}>é</p>;\r\n',
    ...files,
  });
  // The checkout's git ignores the project.
  execFileSync('git', ['init', '--quiet'], { cwd: project.path });
  await project.run(['node', 'node_modules/jsx-directives/dist/cli.js', 'eject', 'a.jsx', '--write']);
  return project.read('a.jsx');
}

test.each([
  ['oxfmt', { '.oxfmtrc.json': '{ "semi": false }' }],
  ['@biomejs/biome', { 'biome.json': '{ "javascript": { "formatter": { "semicolons": "asNeeded" } } }' }],
])("eject formats with the project's %s", async (formatter, files) => {
  expect(await eject(formatter, files)).toBe('export const a = ok ? <p>é</p> : null\r\n');
});

test('and not with a Biome that only lints', async () => {
  const files = { 'biome.json': '{ "formatter": { "enabled": false } }' };
  expect(await eject('@biomejs/biome', files)).toBe('export const a = ok ? <p>é</p> : null;\r\n');
});
