/** The libraries, the projects that hold their scenes, and the bindings that those scenes have. */
import { parse } from '@babel/parser';
import { traverseFast } from '@babel/types';
import { createProject } from '../../support.js';

const kebab = (name) => name.replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase();

// Each gives the deep import of a component of the main entry, as `[module, name]`, if it has one.
const asDefault =
  (folder, spell = String) =>
  (name, ...members) => [`${folder}/${spell(name)}`, ['default', ...members].join('.')];
const asNamed =
  (folder, spell) =>
  (name, ...members) => [`${folder}/${spell(name)}`, [name, ...members].join('.')];
const asNamespace = (folder) => (name, part) => part && asNamed(folder, kebab)(name, part);
const ariaFile = (name) => name.replace(/(?<=Checkbox|Switch)Field$|Trigger$|Section$|Overlay$/, '');

/** `modules` matches those of the table that the library's scenes answer for. */
export const LIBRARIES = [
  { name: 'Ant Design', files: ['antd'], modules: /^antd/, deep: asDefault('antd/es', kebab) },
  { name: 'MUI', files: ['mui'], modules: /^@mui/, deep: asDefault('@mui/material') },
  { name: 'Radix', files: ['radix'], modules: /^radix-ui|^@radix-ui\/react-/ },
  {
    name: 'Radix Themes',
    files: ['radix-themes'],
    modules: /^@radix-ui\/themes/,
    deep: (name, part) => !part && asNamed('@radix-ui/themes/components', kebab)(name),
  },
  { name: 'Base UI', files: ['base-ui'], modules: /^@base-ui/, deep: asNamed('@base-ui/react', kebab) },
  { name: 'Ark UI', files: ['ark', 'ark-shared'], modules: /^@ark-ui/, deep: asNamespace('@ark-ui/react') },
  {
    name: 'Chakra UI',
    files: ['chakra', 'chakra-shared'],
    modules: /^@chakra-ui/,
    deep: asNamespace('@chakra-ui/react'),
  },
  { name: 'Mantine', files: ['mantine'], modules: /^@mantine/, hasStyles: true },
  {
    name: 'React Aria',
    files: ['react-aria'],
    modules: /^react-aria/,
    deep: asNamed('react-aria-components', ariaFile),
  },
  { name: 'Headless UI', files: ['headless-ui'], modules: /^@headlessui/ },
  {
    name: 'react-bootstrap',
    files: ['react-bootstrap'],
    modules: /^react-bootstrap/,
    deep: asDefault('react-bootstrap'),
  },
  { name: 'shadcn/ui on Radix', files: ['shadcn/shared', 'shadcn/radix'], modules: /^@\// },
  // Base UI's menu bar has no value.
  {
    name: 'shadcn/ui on Base UI',
    style: 'base',
    files: ['shadcn/shared', 'shadcn/base'],
    modules: /^@\//,
    lacks: ['Menubar'],
  },
].map((library) => ({ style: 'radix', lacks: [], ...library }));

export const STYLES = ['radix', 'base'];

/** A project with all the scenes, and with shadcn/ui in one of its styles. Call its `remove()` when done. */
export function createScenesProject(style) {
  const files = LIBRARIES.filter((library) => library.style === style).flatMap(({ files }) => files);
  const project = createProject('libraries', {
    'components.json': JSON.stringify({ aliases: { components: '@/components', ui: '@/components/ui' } }),
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        target: 'es2022',
        module: 'preserve',
        jsx: 'react-jsx',
        types: [],
        allowImportingTsExtensions: true,
        noUncheckedSideEffectImports: false,
        skipLibCheck: true,
        noEmit: true,
        paths: { '@/components/ui/*': [`./shadcn/ui/${style}.tsx`] },
      },
      files: ['stage', ...files].map((file) => `${file}.tsx`),
    }),
  });
  project.copy('test/integration/libraries/conventions/scenes');
  project.write({
    'chakra-shared.tsx': project.read('ark-shared.tsx').replace('@ark-ui/react', '@chakra-ui/react'),
  });
  return project;
}

/** Each x-model of a file, in order. `module` and `name` say what its component is imported as. */
export function bindingsIn(code) {
  const imports = new Map();
  const bindings = [];
  const textOf = ({ start, end }) => code.slice(start, end);
  traverseFast(parse(code, { sourceType: 'module', plugins: ['jsx', 'typescript'] }), (node) => {
    if (node.type === 'ImportDeclaration')
      for (const { local, imported } of node.specifiers)
        imports.set(local.name, [node.source.value, imported?.name]);
    if (node.type !== 'JSXOpeningElement') return;
    const directive = node.attributes
      .map((each) => each.name && textOf(each.name))
      .find((name) => name?.startsWith('x-model'));
    if (!directive) return;
    const tag = textOf(node.name);
    const [local, ...members] = tag.split('.');
    const [module, imported] = imports.get(local) ?? [];
    bindings.push({ tag, directive, module, name: [imported, ...members].join('.') });
  });
  return bindings;
}
