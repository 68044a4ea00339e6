import { transform } from '../../src/index.ts';

const page = (attributes) =>
  `export function A({ items, run }) {\n  const [text, setText] = useState('');\n  return <input ${attributes} />;\n}`;

function errorOf(source, options) {
  try {
    transform(source, { filename: 'a.tsx', ...options });
  } catch (error) {
    return error.diagnostics[0];
  }
}

test.each([
  ['x-for={(item, i) of items}', 'x-for={(item, i) in items}'],
  ['x-for={const { a: b } of items}', 'x-for={{ a: b } in items}'],
  ['x-for={\r\n  item\r\n  of items}', 'x-for={\r\n  item\r\n  in items}'],
  ['x-show={run} v-model.trim={text}', 'x-show={run} x-model_trim={text}'],
  ['x-on:keydown.page-down.prevent', 'x-on:keydown_page-down_prevent'],
  ['@click.stop x-if={run}', 'x-on:click_stop x-if={run}'],
  ['x-if={run} :class={{ a: run }}', 'x-if={run} x-class={{ a: run }}'],
  ['x-if={run} :aria-label="text"', 'x-if={run} aria-label={text}'],
])('the fix of %j compiles', (wrong, right) => {
  const source = page(wrong);
  const { start, end, fix } = errorOf(source);
  expect(source.slice(0, start) + fix + source.slice(end)).toBe(page(right));
  expect(errorOf(page(right))).toBeUndefined();
});

test('follows the prefix', () => {
  expect(errorOf(page('v-if={run} @click={run}'), { prefix: 'v' }).fix).toBe('v-on:click');
});

test.each([
  'x-if={run} data.id={1}',
  'x-for={item in items more}',
  'x-for={items} title={a b in c}',
  'x-for={item in items} title={a of b}',
  'x-if={run ? a :b=}',
  'x-if={run} :title.prop={text}',
])('leaves %j to the parser', (attributes) => {
  expect(errorOf(page(attributes)).code).toBe('syntax-error');
});

test('refuses a colon that JSX joins to the attribute before it', () => {
  expect(errorOf(page('x-if={run} disabled :title={text}')).code).toBe('joined-attributes');
  expect(errorOf(page('x-if={run} xlink:title={text}'))).toBeUndefined();
});

test.each([
  ['x-fi={run}', 'x-if'],
  ['x-esle', 'x-else'],
  ['x-esle="a"', 'x-else'],
  ['v-if={run}', 'x-if'],
  ['x-elif={run}', 'x-else-if'],
  ['X-if={run}', 'x-if'],
  ['x-If={run}', 'x-if'],
  ['x-modle_trim={text}', 'x-model_trim'],
])('%s is refused, even alone in its file, with the fix %s', (attribute, fix) => {
  expect(errorOf(page(attribute))).toMatchObject({ code: 'misspelled-directive', fix });
});

test.each(['x-hide={run}', 'x-unless="run"', 'x-iffy', 'x-visible={run}'])(
  '%s is no directive',
  (attribute) => {
    expect(errorOf(page(attribute)).code).toBe('unknown-directive');
    expect(errorOf(page(attribute), { allow: [attribute.split('=')[0]] })).toBeUndefined();
  },
);

test.each([
  "<p {...{ 'x-if': ok }} />",
  "cloneElement(a, { 'x-if': ok })",
  "React.cloneElement(a, { ...rest, 'x-show': ok })",
  "const props = { 'x-if': ok };\n<p {...props} />",
  "<p {...(ok && { 'x-if': ok })} />",
])('%j is refused', (source) => {
  expect(errorOf(source).code).toBe('directive-in-object');
});

test.each(["const names = { 'x-if': ok };", "<p {...{ 'x-on:click': 'open = true' }} />"])(
  '%j is not',
  (source) => {
    expect(errorOf(source)).toBeUndefined();
  },
);
