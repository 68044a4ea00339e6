import { useProjects } from './support.js';

const createProject = useProjects('frameworks');

test('the build fails for a directive in an .astro file, and passes with those of Alpine', async () => {
  const project = createProject({
    'astro.config.js': `import directives from 'jsx-directives/vite';
      export default { vite: { plugins: [directives()] } };`,
    'src/Admin.astro': '<b>Secret</b>',
    'src/pages/index.astro': '<p x-data="{ open: false }" x-show="open">Alpine</p>',
  });
  const build = () => project.run(['astro', 'build'], { ASTRO_TELEMETRY_DISABLED: '1' });
  await build();
  expect(project.read('dist/index.html')).toContain('x-show="open"');

  for (const markup of ['<p x-if={false}>Secret</p>', '<Admin x-if={false} />']) {
    project.write({ 'src/pages/index.astro': `---\nimport Admin from '../Admin.astro';\n---\n${markup}` });
    await expect(build()).rejects.toThrow(/index\.astro: x-if was not compiled/);
  }
});
