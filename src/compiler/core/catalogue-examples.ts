/**
 * For each diagnostic, a small input that gives it and the same input mended. `npm run docs:errors` shows them, and a test
 * runs them. The compiler does not import this file, so it is not in the package.
 * An input is App.tsx with the default options, unless its first comments name another file or give options.
 */
import type { DiagnosticCode } from './diagnostics.ts';

type Example = [wrong: string, right: string];

/** The input with one part replaced. */
const mend = (wrong: string, from: string, to: string): Example => [wrong, wrong.replace(from, to)];

const tags = (names: string, code: string): string =>
  `import { ${names} } from 'jsx-directives/tags';\n${code}`;

/** A component with one piece of state, which is what x-model needs to find a setter. */
const stateful = (state: string, jsx: string): string =>
  `function Form() {\n  const ${state};\n  return ${jsx};\n}`;

const TEXT = `[text, setText] = useState('')`;

export const EXAMPLES: Record<Exclude<DiagnosticCode, 'file-too-large' | 'too-deep'>, Example> = {
  'syntax-error': ['<p x-if={count >}>Many</p>', '<p x-if={count > 1}>Many</p>'],
  'already-compiled': [`React.createElement('p', { 'x-if': isOpen }, 'Hi')`, '<p x-if={isOpen}>Hi</p>'],
  'require-shadowed': mend(
    `// list.cjs\nfunction require() {}\nvar module = {};\nexports.list = <li x-for={n in 3} />;`,
    'function require',
    'function load',
  ),

  'not-compiled': mend(
    `// old/Admin.jsx\n// Options: { exclude: 'old/**' }\nexport default <Admin x-if={isAdmin} />;`,
    `// Options: { exclude: 'old/**' }\n`,
    '',
  ),
  'misspelled-directive': ['<p x-shwo={isOpen} />', '<p x-show={isOpen} />'],
  'unknown-directive': ['<p x-hide={isBusy} />', '<p x-show={!isBusy} />'],
  'directive-in-object': [`<p {...{ 'x-if': isOpen }} />`, '<p x-if={isOpen} />'],

  'directive-in-message': [
    `import { Trans } from '@lingui/react/macro';\n<Trans>Hello <b x-if={isNew}>again</b></Trans>;`,
    `import { Trans } from '@lingui/react/macro';\n<p>\n  <Trans x-if={isNew}>Hello <b>again</b></Trans>\n  <Trans x-else>Hello</Trans>\n</p>;`,
  ],
  'directive-on-scoped-style': [
    `<p>\n  <style jsx x-if={isDark}>{'p { color: white }'}</style>\n</p>`,
    `<p x-class={{ dark: isDark }}>\n  <style jsx>{'.dark { color: white }'}</style>\n</p>`,
  ],

  'dotted-modifier': ['<form x-on:submit.prevent={save} />', '<form x-on:submit_prevent={save} />'],
  'shorthand-attribute': ['<a x-if={isOpen} @click="close" />', '<a x-if={isOpen} x-on:click={close} />'],
  'joined-attributes': mend('<input x-if={isOpen} disabled :title={hint} />', ':', ''),
  'loop-like-statement': mend('<li x-for={const pet of pets} />', 'const pet of', 'pet in'),
  'typed-alias': ['<li x-for={(pet: Pet, index) in pets} />', '<li x-for={(pet, index) in pets as Pet[]} />'],

  'missing-value': ['<p x-if>Hi</p>', '<p x-if={isOpen}>Hi</p>'],
  'unexpected-value': mend(
    '<div>\n  <b x-if={isNew} />\n  <i x-else={isOld} />\n</div>',
    'x-else',
    'x-else-if',
  ),
  'string-value': ['<p x-if="isOpen" />', '<p x-if={isOpen} />'],
  'repeated-directive': ['<p x-if={user} x-if={isOpen} />', '<p x-if={user && isOpen} />'],
  'wrapper-hides': [
    '<a x-wrap-if={href} x-show={isOpen} href={href}>Docs</a>',
    '<span x-show={isOpen}><a x-wrap-if={href} href={href}>Docs</a></span>',
  ],
  'conflicting-directives': mend(
    '<ul>\n  <li x-for={pet in pets} />\n  <li x-empty x-else />\n</ul>',
    ' x-else',
    '',
  ),
  'missing-argument': ['<button x-on={save} />', '<button x-on:click={save} />'],
  'unexpected-argument': ['<a x-class:active={isActive} />', '<a x-class={{ active: isActive }} />'],
  'unexpected-modifier': ['<p x-if_not={isOpen} />', '<p x-if={!isOpen} />'],
  'unknown-modifier': mend('<form x-on:submit_preventDefault={save} />', 'Default', ''),
  'repeated-modifier': mend('<a x-on:click_stop_stop={open} />', '_stop', ''),
  'needs-element': [
    '<Fragment x-class="note">\n  <p />\n</Fragment>',
    '<Fragment>\n  <p x-class="note" />\n</Fragment>',
  ],
  'template-element': ['<template x-if={isOpen}>Hi</template>', '<Fragment x-if={isOpen}>Hi</Fragment>'],
  'read-too-late': [
    'function Steps({ names }) {\n  let step = 0;\n  return names.map((name) => {\n    step++;\n    return <p key={name} x-memo={[step]}>{step}</p>;\n  });\n}',
    'function Steps({ names }) {\n  let step = 0;\n  return names.map((name) => {\n    const own = ++step;\n    return <p key={name} x-memo={[own]}>{own}</p>;\n  });\n}',
  ],
  'await-in-function': [
    'async function Prices() {\n  return <li x-for={price in prices}>{price * (await getRate())}</li>;\n}',
    'async function Prices() {\n  const rate = await getRate();\n  return <li x-for={price in prices}>{price * rate}</li>;\n}',
  ],
  'bad-alias': ['<li x-for={pet.name in pets} />', '<li x-for={({ name }) in pets} />'],

  'else-without-if': mend('<div>\n  <b x-if={isNew} />\n  <hr />\n  <i x-else />\n</div>', '  <hr />\n', ''),
  'else-after-loop': [
    '<ul>\n  <li x-for={pet in pets} x-if={pet.isCat} />\n  <li x-else>No cats</li>\n</ul>',
    '<ul>\n  <li x-for={pet in pets.filter((each) => each.isCat)} />\n  <li x-empty>No cats</li>\n</ul>',
  ],

  'bad-loop': ['<li x-for={pets} />', '<li x-for={pet in pets} />'],
  'too-many-aliases': mend('<li x-for={(price, name, index, all) in prices} />', ', all', ''),
  'empty-without-for': mend(
    '<ul>\n  {pets.map((pet) => <li key={pet.id} />)}\n  <li x-empty>No pets</li>\n</ul>',
    '{pets.map((pet) => <li key={pet.id} />)}',
    '<li x-for={pet in pets} key={pet.id} />',
  ),
  'constant-key': mend('<li x-for={pet in pets} key="pet.id" />', '"pet.id"', '{pet.id}'),

  'model-not-writable': mend(
    stateful('[name, dispatch] = useReducer(reduce, initial)', '<input x-model={name} />'),
    '{name}',
    `{[name, (next) => dispatch({ type: 'rename', next })]}`,
  ),
  'model-two-setters': mend(
    'function Title({ title, setTitle, onTitleChange }) {\n  return <input x-model={title} />;\n}',
    '{title}',
    '{[title, setTitle]}',
  ),
  'model-partial-object': mend(
    stateful('[user, setUser] = useState<{ name: string; age: number }>()', '<input x-model={user?.name} />'),
    '<input ',
    '<input x-if={user} ',
  ),
  'model-missing-array': mend(
    `const step = Number(location.hash);\n${stateful('[answers, setAnswers] = useState<string[]>()', '<input x-model={answers?.[step]} />')}`,
    '>()',
    '>([])',
  ),
  'model-union-member': mend(
    `type Payment = { kind: 'cash' } | { kind: 'card'; number: string };\ndeclare const blank: (kind: Payment['kind']) => Payment;\n${stateful("[payment, setPayment] = useState(blank('cash'))", '<input type="radio" value="card" x-model={payment.kind} />')}`,
    '{payment.kind}',
    '{[payment.kind, (kind) => setPayment(blank(kind))]}',
  ),
  'model-convention': mend(
    `declare function Toggle(props: { checked: boolean; onCheckedChange(next: boolean): void }): null;\n${stateful('[isOn, setIsOn] = useState(false)', '<Toggle x-model={isOn} />')}`,
    'x-model',
    'x-model:checked',
  ),
  'model-option-type': mend(
    stateful('[size, setSize] = useState(1)', '<select x-model={size}><option value="two" /></select>'),
    '"two"',
    '{2}',
  ),
  'model-form-field': mend(
    '<Controller name="title" render={({ field }) => <input x-model={field.value} />} />',
    'x-model={field.value}',
    'x-model_field={field}',
  ),
  'model-date-field': mend(
    stateful('[day, setDay] = useState(null)', '<input x-model_date={day} />'),
    'x-',
    'type="date" x-',
  ),
  'model-not-a-field': mend(stateful(TEXT, '<div x-model={text} />'), 'div', 'textarea'),
  'model-prop-conflict': mend(stateful(TEXT, '<input x-model={text} value={text} />'), ' value={text}', ''),
  'model-bad-pair': ['<input x-model={[text]} />', '<input x-model={[text, setText]} />'],
  'model-assign-target': mend('<input x-model_assign={store?.name} />', '?', ''),
  'model-file': [
    '<input type="file" x-model={[files, setFiles]} />',
    '<input type="file" onChange={(event) => setFiles(event.target.files)} />',
  ],
  'model-named-field': mend(stateful(TEXT, '<input x-model:value={text} />'), ':value', ''),
  'model-radio-value': mend(
    stateful(TEXT, '<input type="radio" x-model={text} />'),
    'x-',
    'value="small" x-',
  ),
  'model-lazy-choice': mend(
    stateful('[isOn, setIsOn] = useState(false)', '<input type="checkbox" x-model_lazy={isOn} />'),
    '_lazy',
    '',
  ),

  'react-or-preact': mend(
    '// package.json lists react and preact.\nexport default <p x-on:dblclick={edit} />;',
    'export',
    "import 'preact';\nexport",
  ),
  'passive-listener': mend('<div x-on:scroll_passive={track} />', '_passive', ''),
  'two-listener-places': mend('<ul x-on:click_outside_window={close} />', '_window', ''),
  'no-capture-phase': mend('<li x-on:mouseenter_capture={show} />', '_capture', ''),

  'bad-let': ['<p x-let={(total = sum(rows))}>{total}</p>', '<p x-let={{ total: sum(rows) }}>{total}</p>'],
  'bad-memo': ['<Chart x-memo={{ points }} />', '<Chart x-memo={[points]} />'],
  'memo-untracked': [
    '<p x-memo_auto>{countRef.current}</p>',
    '<p x-let={{ count: countRef.current }} x-memo_auto>{count}</p>',
  ],
  'memo-auto-list': mend('<p x-memo_auto={[count]}>{count}</p>', '={[count]}', ''),
  'memo-key': [
    '<Row x-for={row in rows} key={row.id} {...propsOf(row)} x-memo={[row]} />',
    '<Row x-for={row in rows} {...propsOf(row)} key={row.id} x-memo={[row]} />',
  ],
  'hidden-option': [
    '<select x-model={[size, setSize]}>\n  <option x-memo value={1} />\n</select>',
    '<select x-model={[size, setSize]} x-memo={[size]}>\n  <option value={1} />\n</select>',
  ],
  'slot-without-component': [
    '<Card>\n  <div><h2 x-slot:title /></div>\n</Card>',
    '<Card>\n  <div x-slot:title><h2 /></div>\n</Card>',
  ],
  'repeated-slot': [
    '<Card>\n  <Edit x-slot:extra />\n  <Remove x-slot:extra />\n</Card>',
    '<Card>\n  <Fragment x-slot:extra><Edit /><Remove /></Fragment>\n</Card>',
  ],
  'reserved-slot': mend('<Chart><Legend x-slot:key /></Chart>', ':key', ':legend'),
  'default-slot': mend('<Card><p x-slot:default>Hi</p></Card>', ' x-slot:default', ''),
  'slot-mismatch': mend(
    '<Card>\n  <b x-slot:title x-if={user} />\n  <i x-else />\n</Card>',
    'x-else',
    'x-slot:title x-else',
  ),

  'unknown-tag': [tags('Show', '<Show when={isOpen}>Hi</Show>;'), tags('If', '<If when={isOpen}>Hi</If>;')],
  'tag-as-value': [
    tags('If', 'const When = If;\n<When when={isOpen}>Hi</When>;'),
    tags('If as When', '<When when={isOpen}>Hi</When>;'),
  ],
  'tag-exported': [`export { If } from 'jsx-directives/tags';`, tags('If', '<If when={isOpen}>Hi</If>;')],
  'misplaced-tag': [
    tags('Else, If', '<p>\n  <If when={isOn}>On</If>\n  <Else>Off</Else>\n</p>;'),
    tags('Else, If', '<p>\n  <If when={isOn}>On<Else>Off</Else></If>\n</p>;'),
  ],
  'repeated-tag': mend(
    tags('Else, If', '<If when={isOn}>\n  On\n  <Else>Off</Else>\n  <Else> for now</Else>\n</If>;'),
    '</Else>\n  <Else>',
    '',
  ),
  'tag-after-else': [
    tags(
      'Else, ElseIf, If',
      '<If when={isOn}>\n  On\n  <Else>Off</Else>\n  <ElseIf when={isIdle}>Idle</ElseIf>\n</If>;',
    ),
    tags(
      'Else, ElseIf, If',
      '<If when={isOn}>\n  On\n  <ElseIf when={isIdle}>Idle</ElseIf>\n  <Else>Off</Else>\n</If>;',
    ),
  ],
  'separator-tag': mend(
    tags('Else, If', '<If when={isOn}>On<Else />Off</If>;'),
    '<Else />Off',
    '<Else>Off</Else>',
  ),
  'bad-tag-attribute': mend(
    tags('If', '<If when={isOn} className="note">On</If>;'),
    ' className="note">On',
    '><p className="note">On</p>',
  ),
  'tag-needs-attribute': mend(tags('If', '<If>On</If>;'), '<If>', '<If when={isOn}>'),
  'exhaustive-switch': mend(
    tags(
      'Case, Default, Switch',
      '<Switch value={status} exhaustive>\n  <Case is="paid">Paid</Case>\n  <Default>Open</Default>\n</Switch>;',
    ),
    ' exhaustive',
    '',
  ),
  'switch-children': mend(
    tags(
      'Case, Default, Switch',
      '<Switch value={status}>\n  <Case is="paid">Paid</Case>\n  Open\n</Switch>;',
    ),
    'Open',
    '<Default>Open</Default>',
  ),
  'for-children': mend(
    tags('For', '<For of={pets}><li>{pet.name}</li></For>;'),
    '<li>{pet.name}</li>',
    '{(pet) => <li>{pet.name}</li>}',
  ),
  'function-among-children': mend(
    tags('If', '<If when={user}>Hello, {() => <b>{user.name}</b>}</If>;'),
    'Hello, {() => <b>{user.name}</b>}',
    '{() => <>Hello, <b>{user.name}</b></>}',
  ),

  'directive-failed': mend(
    `// Options: { directives: [{ name: 'x-icon', source: (node) => 'icons/' + node.value }] }\n<i x-icon />`,
    '<i x-icon',
    '<i x-icon="star"',
  ),
};
