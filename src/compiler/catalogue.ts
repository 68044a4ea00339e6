/**
 * Every diagnostic, by code. `npm run docs:errors` makes docs/errors.md from it.
 * In a message, `%name%` is a detail and `x-` follows the prefix option.
 */
export const CATALOGUE = {
  // Files
  'syntax-error': { message: '%reason%' },
  'already-compiled': {
    message:
      '%name% arrived after JSX was compiled, so it would do nothing. Run jsx-directives before the JSX transform: usually "jsx": "preserve" is missing from tsconfig.json.',
  },
  'require-shadowed': {
    message:
      'This script declares both require and module, so the runtime cannot be loaded. Rename one of them, or make the file an ES module.',
  },

  // Every directive
  'missing-value': { message: '%name% needs a value. Write %example%.' },
  'unexpected-value': { message: '%name% takes no value. Write %example%.' },
  'string-value': { message: '%name% takes an expression, not a string. Write %example%.' },
  'repeated-directive': { message: '%name% repeats %other% on this element. Keep one of them.' },
  'conflicting-directives': {
    message: '%name% cannot share an element with %other%. Move one of them to a <Fragment> around it.',
  },
  'missing-argument': { message: '%name% needs a name after a colon. Write %example%.' },
  'unexpected-argument': { message: '%name% takes no argument. Write %example%.' },
  'unexpected-modifier': { message: '%name% takes no modifiers. Write %example%.' },
  'unknown-modifier': { message: '_%modifier% is not a modifier of %name%. Use %known%.' },
  'repeated-modifier': { message: '_%modifier% is repeated in %name%. Keep one.' },
  'needs-element': {
    message: '%name% sets props, and <%tag%> has none. Put it on an element inside.',
  },
  'await-in-function': {
    message:
      '%keyword% would end up inside a function that a directive generates. Move it up: keep its result in a const before the JSX.',
  },
  'bad-alias': {
    message:
      'This cannot be declared by %name%. Use distinct names that are not reserved words, or object and array patterns of them.',
  },

  // x-if
  'else-without-if': {
    message: '%name% has no x-if before it. Put it right after an element with x-if or x-else-if.',
  },
  'else-after-loop': {
    message:
      '%name% after an element with both x-for and x-if is ambiguous. Use x-empty for a list with no items, or put the loop in a <Fragment x-if={…}>, or both branches in a <Fragment x-for={…}>.',
  },

  // x-for
  'bad-loop': {
    message:
      'x-for needs aliases, "in" and a source. Write x-for={item in list} or x-for={(item, index) in list}.',
  },
  'too-many-aliases': {
    message: 'x-for has at most three aliases. Write x-for={(value, key, index) in source}.',
  },
  'empty-without-for': {
    message: 'x-empty has no x-for before it. Put it right after an element with x-for.',
  },
  'constant-key': {
    severity: 'warning',
    message: 'Every row of this x-for gets the same key. Use a value of the row, such as key={item.id}.',
  },

  // x-model
  'model-not-writable': {
    message:
      'x-model cannot write this: %reason%. Say how to write it with a pair: x-model={[value, onChange]}.',
  },
  'model-not-a-field': {
    message:
      'x-model cannot bind %field%, which holds no value to write. Use it on an input, textarea, select or component.',
  },
  'model-prop-conflict': { message: 'x-model sets %sets% on this element. Remove the other %prop%.' },
  'model-bad-pair': {
    message: 'A pair has a value and a function, and nothing else. Write x-model={[value, onChange]}.',
  },
  'model-assign-target': {
    message:
      '_assign needs a member expression that can be assigned to, with no "?.". Write x-model_assign={store.name}.',
  },
  'model-file': {
    message:
      'x-model cannot bind a file input, whose value is read-only. Read event.target.files in onChange.',
  },
  'model-named-field': {
    message: '%name% names a prop of a component, and <%tag%> is none. Write x-model={value}.',
  },
  'model-radio-value': { message: 'A radio with x-model needs the value that it stands for. Add value={…}.' },
  'model-lazy-choice': {
    message: '_lazy waits for typing to end, and a %kind% is not typed into. Remove _lazy.',
  },

  // x-on
  'passive-listener': {
    message: 'React cannot make a listener passive. Remove _passive, or call addEventListener in an effect.',
  },
  'no-capture-phase': { message: 'React has no capture phase for %event%. Remove _capture.' },
} as const satisfies Record<string, { message: string; severity?: 'warning' }>;
