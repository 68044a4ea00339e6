/** Each expression is `{ source, evaluate(scope) }`: its text, and its value worked out without compiling. */
import fc from 'fast-check';

const scalar = fc.constantFrom(1, 2, 'a', 'b c', true, 0, '', false, null, undefined, NaN);
const scalars = fc.array(scalar, { maxLength: 3 });
const record = fc.dictionary(fc.constantFrom('p', 'map', '1'), scalar);

const collection = fc.oneof(
  { weight: 3, arbitrary: scalars },
  scalars.map((items) => new Set(items)),
  scalars.map((items) => ({ ...items, length: items.length })),
  record,
  fc.constantFrom('xy', '', 2, 2.5, 0, -1, NaN, null, undefined, false),
);

const spread = fc.oneof(
  fc.constant(null),
  fc.record(
    {
      className: fc.constantFrom('spread', '', undefined),
      style: fc.constantFrom({ color: 'blue' }, { display: 'grid' }, undefined),
      title: fc.constant('spread'),
    },
    { requiredKeys: [] },
  ),
);

// Loops declare these again, so aliases shadow props and each other. Two are names that the compiler likes.
export const NAMES = ['a', 'b', 'index', 'props'];

const FIELDS = {
  ...Object.fromEntries(NAMES.map((name) => [name, scalar])),
  xs: collection,
  ys: collection,
  object: fc.option(record),
  p: spread,
  q: spread,
};

export const PROPS = Object.keys(FIELDS);
export const DATA = fc.record(FIELDS);

const expression = (source, evaluate) => ({ source, evaluate });
const variable = (...names) =>
  fc.constantFrom(...names).map((name) => expression(name, (scope) => scope[name]));

/** Sometimes wraps an expression in a call that records each evaluation. */
const counted = (arbitrary) =>
  fc.oneof(
    arbitrary,
    fc
      .tuple(fc.nat(99), arbitrary)
      .map(([label, inner]) =>
        expression(`seen(${label}, (${inner.source}))`, (scope) => scope.seen(label, inner.evaluate(scope))),
      ),
  );

const name = counted(variable(...NAMES));

/** One of several forms. A form takes the operands' texts and gives its own, and a function of their thunks. */
const formed = (operands, ...forms) =>
  fc
    .tuple(fc.constantFrom(...forms), ...operands)
    .map(([[print, evaluate], ...parts]) =>
      expression(print(...parts.map((part) => part.source)), (scope) =>
        evaluate(...parts.map((part) => () => part.evaluate(scope))),
      ),
    );

// Without parentheses, so that the emitters have to supply them.
export const VALUE = formed(
  [name, name, name],
  [(x) => x, (x) => x()],
  [(x) => `!${x}`, (x) => !x()],
  [(x, y) => `${x} || ${y}`, (x, y) => x() || y()],
  [(x, y) => `${x} && ${y}`, (x, y) => x() && y()],
  [(x, y) => `${x} ?? ${y}`, (x, y) => x() ?? y()],
  [(x, y) => `${x} !== ${y}`, (x, y) => x() !== y()],
  [(x, y, z) => `${x} ? ${y} : ${z}`, (x, y, z) => (x() ? y() : z())],
  [(x, y) => `(${x}, ${y})`, (x, y) => (x(), y())],
);

const list = counted(variable('xs', 'ys'));

export const SOURCE = formed(
  [list, list, name],
  [(xs) => xs, (xs) => xs()],
  [(xs, ys) => `${xs} ?? ${ys}`, (xs, ys) => xs() ?? ys()],
  [(xs, ys) => `${xs} || ${ys}`, (xs, ys) => xs() || ys()],
  [(xs, ys, x) => `${x} ? ${xs} : ${ys}`, (xs, ys, x) => (x() ? xs() : ys())],
  [(xs, ys, x) => `[${x}, 0]`, (xs, ys, x) => [x(), 0]],
);

export const OBJECT = counted(variable('object'));

export const SPREAD = counted(variable('p', 'q'));

/** These evaluate to a list of class names. */
export const CLASSES = formed(
  [VALUE, VALUE],
  [() => '"one two"', () => ['one', 'two']],
  [(x, y) => `{ on: ${x}, off: ${y} }`, (x, y) => [x() && 'on', y() && 'off'].filter(Boolean)],
  [(x) => `["one", [(${x}) ? "deep" : null]]`, (x) => (x() ? ['one', 'deep'] : ['one'])],
);
