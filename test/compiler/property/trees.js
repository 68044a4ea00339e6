/**
 * Random JSX with directives. Each construct is `{ source, evaluate }`: its text, and what the language says
 * it renders, as a list of strings and elements. Nothing here uses the compiler or the runtime.
 *
 * A new construct is one entry: in ATTRIBUTES if it sets props, in `element` if it takes directives,
 * in `child` if it stands among children.
 */
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { CLASSES, NAMES, OBJECT, PROPS, SOURCE, SPREAD, VALUE } from './expressions.js';

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const rarely = (arbitrary) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, arbitrary);

const sourceOf = (children) => children.map(({ source }) => source).join('');
const contentOf = (children, scope) => children.flatMap((child) => child.evaluate(scope));
const tagged = (name, attributes, content) =>
  `<${[name, ...attributes].filter(Boolean).join(' ')}>${content}</${name}>`;

/** A construct that can be printed again with one more directive on each of its parts. */
const construct = (print, evaluate) => ({ source: print(), print, evaluate });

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
    // x-memo refuses such a spread in a loop, because it may hold the key.
    hasCallInSpread: own.some(({ source }) => source.startsWith('{...seen')),
    print(...directives) {
      const texts = own.map(({ source }) => source);
      texts.splice(position % (texts.length + 1), 0, ...(position % 2 ? directives.reverse() : directives));
      return tagged(name, texts, sourceOf(children));
    },
    evaluate(scope, isChildless) {
      const ordered = [...own.filter((each) => !each.isDirective), ...own.filter((each) => each.isDirective)];
      const {
        className = '',
        title = '',
        style,
      } = ordered.reduce((props, each) => each.apply(props, scope), {});
      const content = isChildless ? [] : joinTexts(contentOf(children, scope));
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

const plain = (element) => construct(element.print, element.evaluate);

// Directives between x-if and the element

const withDirective = (element, source, evaluate) => ({
  ...element,
  print: (...directives) => element.print(...directives, source),
  evaluate,
});

/** `x-mark` is a custom directive that shows its value, and calls `next` if that is truthy. */
const withMark = (element, value) =>
  withDirective(element, `x-mark={${value.source}}`, (scope) => {
    const mark = value.evaluate(scope);
    // The props are evaluated either way, and the children only by `next`.
    const content = element.evaluate(scope, !mark);
    return [`[${mark}]`, ...(mark ? content : [])];
  });

/** `data` is new with each set of props, so the cache is used exactly when a render is repeated. */
const withMemo = (element) =>
  withDirective(element, 'x-memo={[data]}', (scope) =>
    element.evaluate(scope.isRepeat ? { ...scope, seen: (_, value) => value } : scope),
  );

const withLet = (element, pairs) =>
  withDirective(
    element,
    `x-let={{ ${pairs.map(([name, value]) => `${name}: ${value.source}`).join(', ')} }}`,
    (scope) =>
      element.evaluate({
        ...scope,
        ...Object.fromEntries(pairs.map(([name, value]) => [name, value.evaluate(scope)])),
      }),
  );

const bindings = fc.uniqueArray(fc.tuple(fc.constantFrom(...NAMES), VALUE), {
  maxLength: 2,
  selector: ([name]) => name,
});

function decorate([element, isMemo, pairs]) {
  const memoised = isMemo && !element.hasCallInSpread ? withMemo(element) : element;
  return pairs ? withLet(memoised, pairs) : memoised;
}

// Conditions

const gap = fc.constantFrom('', ' ', '\n  ', '{/* note */}', '\n{/* note */}\n', '{" "}');

function createChain([branches, otherwise, between, elseIf]) {
  function print(slot) {
    const texts = branches.map(([test, element], index) =>
      element.print(`${index ? elseIf : 'x-if'}={${test.source}}`, slot),
    );
    if (otherwise) texts.push(otherwise.print('x-else', slot));
    return texts.join(between);
  }
  return construct(print, (scope) => {
    for (const [test, element] of branches) if (test.evaluate(scope)) return element.evaluate(scope);
    return otherwise?.evaluate(scope) ?? [];
  });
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
  function print(slot) {
    const loop = element.print(
      `x-for={${header} in ${source.source}}`,
      filter && `x-if={${filter.source}}`,
      slot,
    );
    return empty ? loop + between + empty.print('x-empty', slot) : loop;
  }
  return construct(print, (scope) => {
    const rows = rowsOf(source.evaluate(scope));
    if (rows.length === 0) return empty?.evaluate(scope) ?? [];
    return rows.flatMap((row) => {
      const inner = { ...scope, ...Object.fromEntries(names.map((name, index) => [name, row[index]])) };
      return !filter || filter.evaluate(inner) ? element.evaluate(inner) : [];
    });
  });
}

// Tags

/** A branch's children, written directly or in a function. */
const createBranch = ([children, isLazy]) => ({
  source: isLazy ? `{() => <>${sourceOf(children)}</>}` : sourceOf(children),
  evaluate: (scope) => contentOf(children, scope),
});

const tag = (name, attribute, content, evaluate) => ({
  print: (...directives) => tagged(name, [attribute, ...directives], content),
  evaluate,
});

function createIf([branches, otherwise, between]) {
  const [[first, body], ...rest] = branches;
  const parts = rest.map(([test, { source }]) => tagged('ElseIf', [`when={${test.source}}`], source));
  if (otherwise) parts.push(tagged('Else', [], otherwise.source));
  return tag('If', `when={${first.source}}`, body.source + parts.join(between), (scope) => {
    const taken = branches.find(([test]) => test.evaluate(scope))?.[1] ?? otherwise;
    return taken?.evaluate(scope) ?? [];
  });
}

function createSwitch([subject, cases, otherwise, between]) {
  const attributeOf = ({ source }, isList) => {
    if (!subject) return `when={${source}}`;
    return isList ? `in={[${source}, 1]}` : `is={${source}}`;
  };
  const parts = cases.map(([test, body, isList]) =>
    tagged('T.Case', [attributeOf(test, isList)], body.source),
  );
  if (otherwise) parts.push(tagged('T.Default', [], otherwise.source));
  return tag('T.Switch', subject && `value={${subject.source}}`, between + parts.join(between), (scope) => {
    const value = subject?.evaluate(scope);
    const matches = ([test, , isList]) =>
      subject ? test.evaluate(scope) === value || (isList && value === 1) : test.evaluate(scope);
    return (cases.find(matches)?.[1] ?? otherwise)?.evaluate(scope) ?? [];
  });
}

const FOR_HEADS = fc.oneof(
  SOURCE.map((source) => ({ attribute: 'of', source, field: 'index' })),
  OBJECT.map((source) => ({ attribute: 'in', source, field: 'key' })),
);

function createFor([{ attribute, source, field }, [item, place], row, isBlock, empty]) {
  const body = isBlock ? `{ return ${row.source}; }` : row.source;
  const content = `{(${item}, { ${field}: ${place} }) => ${body}}${empty ? tagged('Empty', [], empty.source) : ''}`;
  return tag('For', `${attribute}={${source.source}}`, content, (scope) => {
    const rows = rowsOf(source.evaluate(scope));
    if (rows.length === 0) return empty?.evaluate(scope) ?? [];
    return rows.flatMap(([value, key, index]) =>
      row.evaluate({ ...scope, [item]: value, [place]: { key, index }[field] }),
    );
  });
}

// Slots

/** A card shows its `head`, then what its `row` makes of two arguments, then its children. */
function createCard([head, row, [first, second], [firstChild, ...children]]) {
  const content = [
    row?.print(`x-slot:row={(${first}, { second: ${second} })}`),
    firstChild?.source,
    head?.print('x-slot:head'),
    sourceOf(children),
  ];
  return tag('Card', undefined, content.join(''), (scope) => [
    ...(head?.evaluate(scope) ?? []),
    ...(row?.evaluate({ ...scope, [first]: 'first', [second]: 0 }) ?? []),
    ...contentOf(firstChild ? [firstChild, ...children] : [], scope),
  ]);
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
  const below = depth > 0 && constructs(depth - 1);
  const children = fc.array(below ? below.child : fc.oneof(text, interpolation), { maxLength: 2 });
  const ordinary = fc
    .tuple(
      fc.tuple(fc.constantFrom(...Object.keys(TAGS)), attributes, children, fc.nat(7)).map(createElement),
      rarely(VALUE),
    )
    .map(([created, mark]) => (mark ? withMark(created, mark) : created));
  const branch = fc.tuple(children, fc.boolean()).map(createBranch);
  const some = (...parts) => fc.array(fc.tuple(...parts), { minLength: 1, maxLength: 2 });
  const twoNames = fc.shuffledSubarray(NAMES, { minLength: 2, maxLength: 2 });
  const kinds = [
    { weight: 4, arbitrary: ordinary },
    fc.tuple(some(VALUE, branch), maybe(branch), gap).map(createIf),
    fc.tuple(maybe(VALUE), some(VALUE, branch, fc.boolean()), maybe(branch), gap).map(createSwitch),
  ];
  if (below) {
    kinds.push(
      fc.tuple(FOR_HEADS, twoNames, below.single, fc.boolean(), maybe(branch)).map(createFor),
      fc.tuple(maybe(below.group), maybe(below.group), twoNames, children).map(createCard),
    );
  }
  const element = fc.tuple(fc.oneof(...kinds), rarely(fc.constant(true)), rarely(bindings)).map(decorate);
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
  const group = fc.oneof(element.map(plain), chain(3, maybe(element)), loop(maybe(element)));
  const child = fc.oneof(text, interpolation, { weight: 3, arbitrary: group }, embedded(single));
  return { single, group, child };
}

const { single, child } = constructs(2);

// Sizes have a long tail, and a few huge trees would take most of the time.
export const TREE = fc
  .oneof(
    single,
    fc.array(child, { minLength: 1, maxLength: 3 }).map((children) => ({
      source: `<>${sourceOf(children)}</>`,
      evaluate: (scope) => contentOf(children, scope),
    })),
  )
  .filter(({ source }) => source.length < 2500)
  .map(({ source, evaluate }) => ({
    source,
    evaluate: (scope) => joinTexts(evaluate(scope)),
    [fc.toStringMethod]: () => source,
  }));

export const OPTIONS = {
  directives: [{ name: 'x-mark', source: fileURLToPath(new URL('mark.js', import.meta.url)) }],
};

export const moduleOf = (tree) => `
import { Fragment } from 'react';
import { Else, ElseIf, Empty, For, If } from 'jsx-directives/tags';
import * as T from 'jsx-directives/tags';
const Card = ({ head, row, children }) => <>{head}{row?.('first', { second: 0 })}{children}</>;
const Box = (all) => <section {...all} />;
const Ui = { Box };
const Slot = ({ content }) => content;
export default ({ seen, data, ${PROPS.join(', ')} }) => ${tree.source};
`;
