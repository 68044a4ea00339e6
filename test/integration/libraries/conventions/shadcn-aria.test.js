import { useProjects } from '../../support.js';

const createProject = useProjects('libraries');

const BUILD = `import { build } from 'esbuild';
import directives from 'jsx-directives/esbuild';
await build({ entryPoints: ['app.jsx'], jsx: 'preserve', plugins: [directives()] });`;

const APP = `import { Select } from '@/components/ui/select';
export const Size = ({ size, setSize }) => <Select x-model={size} />;`;

test.each([
  ['new-york', 'onValueChange'],
  ['base-nova', 'onValueChange'],
  ['aria-nova', 'onChange'],
])("in the style %s, shadcn/ui's Select gets %s", async (style, event) => {
  const project = createProject({
    'components.json': JSON.stringify({ style, aliases: { components: '@/components' } }),
    'build.js': BUILD,
    'app.jsx': APP,
  });
  expect(await project.run(['node', 'build.js'])).toMatch(new RegExp(`<Select value={size} .*\\b${event}=`));
});
