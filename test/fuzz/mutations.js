/** Ways to damage or vary a source. Each takes the text and three random numbers. */
import { DIRECTIVE_NAMES } from '../../src/compiler/index.ts';
import { pick } from './random.js';

const NAMES = [
  ...DIRECTIVE_NAMES,
  'on:click',
  'on:keydown',
  'on:wheel',
  'on:sl-change',
  'slot:a',
  'model:open',
  'iff',
  '',
];
const SUFFIXES = [
  '',
  '',
  '',
  '',
  '_trim',
  '_lazy',
  '_number',
  '_assign',
  '_debounce',
  '_outside',
  '_window_once',
  '_prevent',
  '_onClose',
  '_onValueChange',
  '_once',
  '_enter',
  '_',
  ':a',
  ':a-b',
  '_1',
  '-a',
];

const ALIASES =
  `a | (a, i) | (a, k, i) | (a, b, c, d) | {a} | ({a}, i) | [a, ...b] | [, a] | {a: [b = 1]} | [(a = 1)] | {...a}
  | (a) | ((a), (i)) | a.b | 1 | (a, a) | [(a)] | {[k]: a} | [...a,] | async | of | let | await | (a = 1) | (a = 1, i) | [a = (1, 2)]
  | ([a] = []) | {a = 1} | (a!) | (a as T) | eval | index | asList | [({a} = {})] | {"a": b, 1: c} | [...[a]] | {...{a}}`.split(
    /\s\|\s/,
  );

const EXPRESSIONS =
  `a | a.b | a?.b | a?.() | a() | new A | (a, b) | a ? b : c | a ?? [] | a || b && c | a = b | () => a | () => ({}) | {}
  | {}.a | [] | [a, b] | {a: 1} | function () {} | class {} | async function () {}() | await a | yield | -1 | 1 | 1n | /a/ | "a" | \`\${a}\`
  | a\`b\` | a in b | a instanceof B | a < b | a as T | a! | a satisfies T | <b /> | <></> | <b x-if={c} /> | <b x-for={c in d} /> | this.state.a
  | /* c */ a | a // c\n | a ** b | typeof a | import("a") | null | void 0 | a++ | [a, (b, c)] | [a, b?.c] | (<b x-show={c} />).d`.split(
    /\s\|\s/,
  );

const ATTRIBUTES = [
  '{...a}',
  '{...a()}',
  '{...(a, b)}',
  'key={k}',
  'className="a\n  b"',
  'style={s}',
  'type={t}',
  'a=<b x-if={c} />',
  'onChange={f}',
  'ref={r}',
  'true-value="y"',
  '// c\n',
  '/* c */',
  'value="&quot;\\"',
];
const CHILDREN = [
  'a',
  ' ',
  '\n',
  '{" "}',
  '{/* c */}',
  '{// c\n}',
  '{}',
  '{...a}',
  '&nbsp;',
  '<i x-else />',
  '<i x-empty />',
  '<i x-else-if={a} />',
  '<i x-slot:a />',
  '<Else>a</Else>',
  '<></>',
];
const TOKENS = [...'(){}[]<>/=,;:."\'`\\\n\r\t', '\u2028', '😀', '\uFEFF', ' in ', '=>', '...', '\r\n'];
const CONTEXTS =
  `J.a | new J | J() | -J | J ** 2 | a ?? J | J ? a : b | async () => J | typeof J | class extends J {} | [...J] | \`\${J}\`
  | function* () { yield J; } | () => { for (let a = J; ; ); } | () => { J; } | () => { throw J; } | () => { return/**/J; } | ({ [J]: J })
  | J\`a\` | J?.a | (J, J) | class { a = J; } | () => { for (const a of J); } | async () => await J | (a = J) => a | () => { if (a) J; else J; }`.split(
    /\s\|\s/,
  );

function replaceOne(source, pattern, roll, replace) {
  const matches = [...source.matchAll(pattern)];
  if (matches.length === 0) return source;
  const { 0: text, index } = pick(matches, roll);
  return source.slice(0, index) + replace(text) + source.slice(index + text.length);
}

const header = (a, b) => `${pick(ALIASES, a)} in ${pick(EXPRESSIONS, b)}`;
const directiveName = (roll) => `x-${pick(NAMES, roll)}${pick(SUFFIXES, roll >> 8)}`;

function directive(a, b) {
  const name = directiveName(a);
  if (name === 'x-for') return `${name}={${header(b, b >> 10)}}`;
  if (name === 'x-let' && b % 2) return `${name}={{ a: ${pick(EXPRESSIONS, b >> 1)} }}`;
  if (/^x-(else|empty)$/.test(name) || b % 7 === 0) return name;
  return `${name}={${pick(name.startsWith('x-slot') ? ALIASES : EXPRESSIONS, b >> 3)}}`;
}

/** Values for x-model, and functions that have their setters. */
const MODELS =
  `value | a.b | a[f()] | a?.[this.k].b | a[(b, f())] | a.byId[id] | props.open | this.props.a.b | row.a | a[i].b | s.a[await f()]`.split(
    /\s\|\s/,
  );
const ROWS =
  `a | a.filter(f) | [...a].sort() | b ? a.slice(1) : a | s.toReversed() | props.rows | a ?? []`.split(
    /\s\|\s/,
  );
const KEYS = ['', 'key={row.id}', 'key={`${row.a}-${f(row)}`}', 'key={i}', 'key={row}'];
const OWNERS = [
  '({ a, setA, value, onChange }) => J',
  '({ a, onAChange, value, setValue }) => b && [J, J]',
  'function A(props) { const [a, setA] = useA()\nconst [s, setS] = useState(); J\n}',
  'function A(props) { "use memo"; // c\nif (b) { const { a, setA } = props; return J } }',
  'async (props) => { switch (b) { case 1: const [a, setA] = useA(), s = a; return J; } }',
  'class { render() { const { a, onAChange } = this.props; const p = <i x-if={b} />\nreturn J; } }',
];

function boundElement(a, b) {
  const loop = a % 2 ? `x-for={(row, i) in ${pick(ROWS, a >> 1)}} ${pick(KEYS, a >> 5)}` : '';
  const tag = pick(
    ['input', 'input type="checkbox" value="a"', 'select', 'dialog', 'B', 'B {...props}'],
    a >> 9,
  );
  return `<${tag} ${loop} x-model${pick(SUFFIXES, b >> 8)}={${pick(MODELS, b)}} />`;
}

const OPENING = /<[A-Za-z][\w.]*/g;
const BRACED = String.raw`\{(?:[^{}]|\{[^{}]*\})*\}`;

export const MUTATIONS = [
  (source, at, a) => replaceOne(source, /x-[\w:-]+/g, at, () => directiveName(a)),
  (source, at, a, b) =>
    replaceOne(source, new RegExp(`x-for=${BRACED}`, 'g'), at, () => `x-for={${header(a, b)}}`),
  (source, at, a, b) => replaceOne(source, OPENING, at, (tag) => `${tag} x-for={${header(a, b)}}`),
  (source, at, a, b) => replaceOne(source, OPENING, at, (tag) => `${tag} ${directive(a, b)}`),
  (source, at, a) => replaceOne(source, OPENING, at, (tag) => `${tag} ${pick(ATTRIBUTES, a)}`),
  (source, at, a) => replaceOne(source, / ?\/>/g, at, () => ` ${pick(ATTRIBUTES, a)} />`),
  (source, at, a) =>
    replaceOne(source, new RegExp(`(?<=[=>])${BRACED}`, 'g'), at, () => `{${pick(EXPRESSIONS, a)}}`),
  (source, at, a) => replaceOne(source, /<\//g, at, (tag) => pick(CHILDREN, a) + tag),
  (source, at, a, b) =>
    `${source}\nx = ${pick(CONTEXTS, at).replaceAll('J', () => `<p ${directive(a, b)} />`)};`,
  (source, at, a, b) => `${source}\nx = ${pick(OWNERS, at).replaceAll('J', () => boundElement(a, b))};`,
  (source, at, a) => replaceOne(source, /\b/g, at, () => pick(TOKENS, a)),
  (source, at) => replaceOne(source, /\w+|[^\w\s]/g, at, () => ''),
];
