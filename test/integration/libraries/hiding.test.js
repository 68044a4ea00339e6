// The check of development builds must let through the components that people really hide.
import { useProjects } from '../support.js';

const createProject = useProjects('libraries');

const COMPONENTS = {
  Mui: '<Mui.TextField label="Name" {...props} />',
  MuiCheckbox: '<Mui.Checkbox {...props} />',
  Antd: '<Antd.Select options={[]} {...props} />',
  AntdForm: '<Antd.Form><Antd.Form.Item label="Name" {...props} /></Antd.Form>',
  Chakra:
    '<Chakra.ChakraProvider value={Chakra.defaultSystem}><Chakra.Button {...props} /></Chakra.ChakraProvider>',
  Mantine: '<Mantine.MantineProvider><Mantine.Select data={[]} {...props} /></Mantine.MantineProvider>',
  Radix: '<Radix.Checkbox.Root {...props} />',
  RadixSlot: '<Radix.Slot.Root {...props}><b /></Radix.Slot.Root>',
  Aria: '<Aria.Select aria-label="Size" {...props}><Aria.Button /></Aria.Select>',
  Headless: '<Headless.Switch name="on" {...props} />',
  Motion: '<p><motion.b {...props} /></p>',
};

const MAIN = `
  import * as Chakra from '@chakra-ui/react';
  import * as Headless from '@headlessui/react';
  import * as Mantine from '@mantine/core';
  import * as Mui from '@mui/material';
  import * as Antd from 'antd';
  import { motion } from 'motion/react';
  import * as Radix from 'radix-ui';
  import * as Aria from 'react-aria-components';
  import { renderToString } from 'react-dom/server';
  const components = { ${Object.entries(COMPONENTS).map(([name, jsx]) => `${name}: (props) => ${jsx}`)} };
  const attempt = (element) => { try { return renderToString(element); } catch (error) { return error.message; } };
  const results = Object.entries(components).map(([name, Part]) => {
    const Ignores = () => <Part />;
    return [name, ...[<Part style={{ display: 'none' }} />, <Part x-show={false} />, <Ignores x-show={false} />].map(attempt)];
  });
  require('node:fs').writeFileSync('results.json', JSON.stringify(results));
  process.exit();`;

const BUILD = `
  import { build } from 'esbuild';
  import directives from 'jsx-directives/esbuild';
  await build({ entryPoints: ['main.jsx'], outfile: 'main.cjs', bundle: true, platform: 'node', jsx: 'automatic', plugins: [directives()] });`;

test('a development server hides the components of real libraries as a style by hand does, or throws', async () => {
  const project = createProject({ 'main.jsx': MAIN, 'build.js': BUILD });
  await project.run(['node', 'build.js']);
  expect(await project.run(['node', 'main.cjs'])).toBe('');
  const results = JSON.parse(project.read('results.json'));
  expect(results.map(([name]) => name)).toEqual(Object.keys(COMPONENTS));
  for (const [name, byHand, hidden, ignored] of results) {
    expect(byHand).toContain('display:none');
    expect([name, hidden]).toEqual([name, byHand]);
    expect([name, ignored]).toEqual([name, expect.stringContaining('its style reaches no element')]);
  }
});
