/**
 * Random JSX with directives. Each construct is `{ source, evaluate }`: its text, and what the language says
 * it renders, as a list of strings and elements. Nothing here uses the compiler or the runtime.
 *
 * A new construct is one entry: in ATTRIBUTES if it sets props, in `child` if it stands among children.
 */
import fc from 'fast-check';
import { CLASSES, NAMES, PROPS, SOURCE, SPREAD, VALUE } from './expressions.js';

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

// Attributes change the props. Written ones apply in source order, and directives after all of them.

const written = (source, read) => ({ source, apply: (props, scope) => ({ ...props, ...read(scope) }) });
const spread = SPREAD.map((value) => written(`{...${value.source}}`, value.evaluate));

const ATTRIBUTES = [
  fc.constant(written('className="own"', () => ({ className: 'own' }))),
  fc.constant(
    written('style={{ color: "red", display: "flex" }}', () => ({
      style: { color: 'red', display: 'flex' },
    })),
  ),
  VALUE.map((value) =>
    written(`title={String(${value.source})}`, (scope) => ({ title: String(value.evaluate(scope)) })),
  ),
  spread,
  spread,
  VALUE.map((value) => ({
    source: `x-show={${value.source}}`,
    isDirective: true,
    apply: (props, scope) =>
      value.evaluate(scope) ? props : { ...props, style: { ...props.style, display: 'none' } },
  })),
  CLASSES.map((value) => ({
    source: `x-class={${value.source}}`,
    isDirective: true,
    apply: (props, scope) => ({
      ...props,
      className: [props.className, ...value.evaluate(scope)].filter(Boolean).join(' '),
    }),
  })),
];

const attributes = fc
  .tuple(...ATTRIBUTES.map(maybe))
  .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }))
  .map((all) => all.filter(Boolean));

// Elements

const TAGS = { div: 'div', Box: 'section', 'Ui.Box': 'section', Fragment: undefined };

function joinTexts(nodes) {
  const joined = [];
  for (const node of nodes) {
    if (typeof node === 'string' && typeof joined.at(-1) === 'string') joined.push(joined.pop() + node);
    else if (node !== '') joined.push(node);
  }
  return joined;
}

/** An element, still open for the directives that control it: `print` puts them among its attributes. */
function createElement([name, all, children, position]) {
  const tag = TAGS[name];
  const own = tag ? all : [];
  return {
    print(...directives) {
      const texts = own.map(({ source }) => source);
      texts.splice(position % (texts.length + 1), 0, ...(position % 2 ? directives.reverse() : directives));
      const opening = [name, ...texts].filter(Boolean).join(' ');
      return `<${opening}>${children.map(({ source }) => source).join('')}</${name}>`;
    },
    evaluate(scope) {
      const ordered = [...own.filter((each) => !each.isDirective), ...own.filter((each) => each.isDirective)];
      const {
        className = '',
        title = '',
        style,
      } = ordered.reduce((props, each) => each.apply(props, scope), {});
      const content = joinTexts(children.flatMap((child) => child.evaluate(scope)));
      if (!tag) return content;
      return [
        {
          tag,
          className,
          title,
          display: style?.display ?? '',
          color: style?.color ?? '',
          children: content,
        },
      ];
    },
  };
}

const plain = (element) => ({ source: element.print(), evaluate: element.evaluate });

// Conditions

const gap = fc.constantFrom('', ' ', '\n  ', '{/* note */}', '\n{/* note */}\n', '{" "}');

function createChain([branches, otherwise, between, elseIf]) {
  const texts = branches.map(([test, element], index) =>
    element.print(`${index ? elseIf : 'x-if'}={${test.source}}`),
  );
  if (otherwise) texts.push(otherwise.print('x-else'));
  return {
    source: texts.join(between),
    evaluate(scope) {
      for (const [test, element] of branches) if (test.evaluate(scope)) return element.evaluate(scope);
      return otherwise?.evaluate(scope) ?? [];
    },
  };
}

// Loops

/** The values of the three aliases, for each row. */
function rowsOf(source) {
  const items = [];
  if (typeof source === 'number') for (let n = 1; n <= source; n++) items.push(n);
  else if (typeof source === 'string' || source instanceof Set) items.push(...source);
  else if (source?.length !== undefined) for (let n = 0; n < source.length; n++) items.push(source[n]);
  else if (source) return Object.entries(source).map(([key, value], index) => [value, key, index]);
  return items.map((item, index) => [item, index, index]);
}

const aliases = fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 3 });

function createLoop([names, source, filter, element, empty, between]) {
  const header = names.length > 1 ? `(${names.join(', ')})` : names[0];
  const loop = element.print(`x-for={${header} in ${source.source}}`, filter && `x-if={${filter.source}}`);
  return {
    source: empty ? loop + between + empty.print('x-empty') : loop,
    evaluate(scope) {
      const rows = rowsOf(source.evaluate(scope));
      if (rows.length === 0) return empty?.evaluate(scope) ?? [];
      return rows.flatMap((row) => {
        const inner = { ...scope, ...Object.fromEntries(names.map((name, index) => [name, row[index]])) };
        return !filter || filter.evaluate(inner) ? element.evaluate(inner) : [];
      });
    },
  };
}

// Leaves, and places where JSX is an expression

const text = fc
  .constantFrom(['t', 't'], ['(a b)', '(a b)'], ['&lt;&amp;', '<&'], ['\\n', '\\n'], ['x\n   y', 'x y'])
  .map(([source, shown]) => ({ source, evaluate: () => [shown] }));

const interpolation = VALUE.map((value) => ({
  source: `{String(${value.source})}`,
  evaluate: (scope) => [String(value.evaluate(scope))],
}));

function embedded(single) {
  const wrapped = (before, after) =>
    single.map(({ source, evaluate }) => ({ source: before + source + after, evaluate }));
  return fc.oneof(
    wrapped('{', '}'),
    wrapped('<>', '</>'),
    wrapped('{(() => ', ')()}'),
    wrapped('<Slot content=', ' />'),
    fc.tuple(VALUE, single).map(([test, { source, evaluate }]) => ({
      source: `{!(${test.source}) || ${source}}`,
      evaluate: (scope) => (test.evaluate(scope) ? evaluate(scope) : []),
    })),
  );
}

function constructs(depth) {
  const children =
    depth === 0
      ? fc.array(fc.oneof(text, interpolation), { maxLength: 2 })
      : fc.array(constructs(depth - 1).child, { maxLength: 3 });
  const element = fc
    .tuple(fc.constantFrom(...Object.keys(TAGS)), attributes, children, fc.nat(7))
    .map(createElement);
  const none = fc.constant(undefined);
  const chain = (maxLength, otherwise) =>
    fc
      .tuple(
        fc.array(fc.tuple(VALUE, element), { minLength: 1, maxLength }),
        otherwise,
        gap,
        fc.constantFrom('x-else-if', 'x-elseif'),
      )
      .map(createChain);
  const loop = (empty) => fc.tuple(aliases, SOURCE, maybe(VALUE), element, empty, gap).map(createLoop);

  // One element, so it may stand where there are no siblings.
  const single = fc.oneof(element.map(plain), chain(1, none), loop(none));
  const child = fc.oneof(
    text,
    interpolation,
    element.map(plain),
    chain(3, maybe(element)),
    loop(maybe(element)),
    embedded(single),
  );
  return { single, child };
}

const { single, child } = constructs(2);

export const TREE = fc
  .oneof(
    single,
    fc.array(child, { minLength: 1, maxLength: 3 }).map((children) => ({
      source: `<>${children.map(({ source }) => source).join('')}</>`,
      evaluate: (scope) => children.flatMap((each) => each.evaluate(scope)),
    })),
  )
  .map(({ source, evaluate }) => ({
    source,
    evaluate: (scope) => joinTexts(evaluate(scope)),
    [fc.toStringMethod]: () => source,
  }));

export const moduleOf = (tree) => `
import { Fragment } from 'react';
const Box = (all) => <section {...all} />;
const Ui = { Box };
const Slot = ({ content }) => content;
export default ({ seen, ${PROPS.join(', ')} }) => ${tree.source};
`;
