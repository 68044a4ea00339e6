// Writes the tables of docs/conventions.md from the built-in conventions. With --check, fails if they are out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { importSource } from './import-source.js';

const page = fileURLToPath(new URL('../docs/conventions.md', import.meta.url));
const { BUILT_IN_MODELS, SHADCN_MODELS } = await importSource(
  'src/compiler/features/model/conventions/index.ts',
);

const MODULES = { ...BUILT_IN_MODELS, shadcn: Object.assign({}, ...Object.values(SHADCN_MODELS)) };

const quote = (name) => `\`${name}\``;

function describeEvent({ event, argument = 0, field, writes }) {
  if (writes !== undefined) return `${quote(event)} writes ${quote(writes)}`;
  return quote(`${event}(${'_, '.repeat(argument)}${field ? `{ ${field} }` : 'new'})`);
}

/** Another name of a component that is listed: `MenuRadioGroup` or `Menu.MenuRadioGroup` of `Menu.RadioGroup`. */
function isAlias(name, names) {
  const [owner, part] = name.replace('unstable_', '').split('.');
  return part
    ? part.startsWith(owner)
    : names.some((other) => other !== name && other.replace('.', '') === name);
}

function tableOf(module) {
  const names = Object.keys(MODULES[module]);
  const rows = new Map();
  for (const name of names.filter((each) => each !== '*' && !isAlias(each, names)).sort()) {
    const conventions = [MODULES[module][name]].flat();
    for (const prop of new Set(conventions.map((each) => each.prop))) {
      const events = conventions.filter((each) => each.prop === prop).map(describeEvent);
      const isPlain = prop === conventions[0].prop;
      const cells = `${quote(isPlain ? 'x-model' : `x-model:${prop}`)} | ${quote(prop)} | ${events.join('; ')}`;
      rows.set(cells, [...(rows.get(cells) ?? []), quote(name)]);
    }
  }
  // Plain models come first.
  const order = (cells) => cells.replace('x-model:', 'x-model~');
  const lines = [...rows]
    .sort(([a], [b]) => (order(a) < order(b) ? -1 : 1))
    .map(([cells, components]) => `| ${cells} | ${components.join(', ')} |`);
  // Prettier would pad every row to the longest list of components.
  return [
    '<!-- prettier-ignore -->',
    '| Write | Prop | Event | Components |',
    '| - | - | - | - |',
    ...lines,
  ].join('\n');
}

const written = readFileSync(page, 'utf8');
const filled = written.replace(
  /(<!-- table: (\S+) -->\n)(?:\n<!-- prettier-ignore -->\n(?:\|.*\n)+)?/g,
  (_, marker, module) => `${marker}\n${tableOf(module)}\n`,
);
const text = await format(filled, { ...(await resolveConfig(page)), filepath: page });

if (!process.argv.includes('--check')) writeFileSync(page, text);
else if (written !== text) {
  console.error('docs/conventions.md is out of date. Run `node scripts/conventions-doc.js`.');
  process.exitCode = 1;
}
