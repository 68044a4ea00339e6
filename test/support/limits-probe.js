// Compiles inputs at and past the limits, and prints what came of each. limits.test.js runs it with little memory.
import babel from '@babel/core';
import { transform } from 'jsx-directives';
import plugin from 'jsx-directives/babel';

const nest = (open, inside, close, count) => open.repeat(count) + inside + close.repeat(count);
const chain = (count, last = '') =>
  `<div>\n<p x-if={a} />\n${'<p x-else-if={a} />\n'.repeat(count - 2)}<p x-else>${last}</p></div>`;
const withTags = (jsx) => `import { Switch, Case } from 'jsx-directives/tags';\n${jsx}`;

const INPUTS = {
  'a chain of 500': chain(500),
  '100 nested loops': nest('<p x-for={a in a} x-if={a}>\n', '', '</p>', 100),
  'a case of 20,000 values': withTags(`<Switch value={a}><Case in={[${'1,'.repeat(20_000)}]} /></Switch>`),
  '20,000 siblings': `<div>${'<p x-if={a} />\n'.repeat(20_000)}</div>`,
  'a chain of 700': chain(700),
  'a chain of 20,000': chain(20_000),
  'chains in chains': chain(400, chain(400)),
  '20,000 cases': withTags(`<Switch value={a}>${'<Case is={1} />\n'.repeat(20_000)}</Switch>`),
  '20,000 conditions in else': `<div><p x-if={a} />${'<p x-else x-if={a} />\n'.repeat(20_000)}</div>`,
  '250 nested loops': nest('<p x-for={a in a}>\n', '', '</p>', 250),
  '50,000 nested elements': `\n\n${nest('<p>\n', '<b x-if={a} />', '</p>', 50_000)}`,
  '50,000 parentheses': `\n<p x-if={${nest('(', 'a', ')', 50_000)}} />`,
  'a name of 50,000 parts': `<a${'.b'.repeat(50_000)} x-show={a} />`,
  '6 MB': `<p x-if={a} />;${'a;'.repeat(3_000_000)}`,
};

const HOSTS = {
  transform: (source) => transform(source, { filename: 'input.jsx' }),
  babel: (source) => babel.transformSync(source, { plugins: [plugin], configFile: false, compact: true }),
};

function outcome([host, input]) {
  try {
    HOSTS[host](INPUTS[input]);
    return { code: 'compiled' };
  } catch ({ code, loc, message }) {
    return { code: code ?? message, line: loc?.line, isShort: message.length < 5000 };
  }
}

console.log(JSON.stringify(JSON.parse(process.argv[2]).map(outcome)));
