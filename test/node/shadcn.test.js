import { join } from 'node:path';
import { loadProjectOptions } from '../../src/node/options/index.ts';
import { transformWith } from '../../src/transform.ts';
import { createFolder } from '../support/package.js';

function eventOf(settings, module, written = {}) {
  const folder = createFolder({ 'components.json': settings, 'app/.keep': '' });
  try {
    const { options } = loadProjectOptions(written, join(folder.path, 'app'));
    const source = `import { Switch } from '${module}'; export default <Switch x-model={[a, b]} />;`;
    return /on\w+(?==)/.exec(transformWith(options, source, 'a.jsx').code)[0];
  } finally {
    folder.remove();
  }
}

const aliases = (fields) => JSON.stringify({ aliases: fields });

test.each([
  [
    'the alias of ui',
    aliases({ components: '@/components', ui: '@acme/ui' }),
    '@acme/ui/switch',
    'onCheckedChange',
  ],
  [
    'the alias of components',
    aliases({ components: '~/components' }),
    '~/components/ui/switch',
    'onCheckedChange',
  ],
  ['a byte-order mark', `\uFEFF${aliases({ ui: '@/ui/' })}`, '@/ui/switch', 'onCheckedChange'],
  ['UTF-16', Buffer.from(`\uFEFF${aliases({ ui: '@/ui' })}`, 'utf16le'), '@/ui/switch', 'onCheckedChange'],
  ['a module elsewhere', aliases({ ui: '@/ui' }), '@/other/switch', 'onChange'],
  ["another tool's file", '[1, 2', '@/components/ui/switch', 'onChange'],
])('components.json with %s', (_, settings, module, event) => {
  expect(eventOf(settings, module)).toBe(event);
});

test('the models option wins', () => {
  const models = { '@/ui/switch': { Switch: { prop: 'on', event: 'onFlip' } } };
  expect(eventOf(aliases({ ui: '@/ui' }), '@/ui/switch', { models })).toBe('onFlip');
});
