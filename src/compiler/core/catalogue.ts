/**
 * Every diagnostic, by code. `npm run docs:errors` makes docs/errors.md from it.
 * In a message, `%name%` is a detail and `x-` follows the prefix option.
 */
export const CATALOGUE = {
  // Files
  'syntax-error': { message: '%reason%' },
  'file-too-large': {
    message:
      'This file has over %limit% characters, which is more than is compiled. Split it, or exclude it if it has no directives.',
  },
  'too-deep': {
    message:
      'This code nests too deeply: compiled code may have %limit% levels, of which each branch of a chain takes one. Move a part into a component, or look the branch up in an object.',
  },
  'already-compiled': {
    message:
      '%name% arrived after JSX was compiled, so it would do nothing. Run jsx-directives before the JSX transform: usually "jsx": "preserve" is missing from tsconfig.json. In MDX, move the element to a component in a .jsx or .tsx file.',
  },
  'require-shadowed': {
    message:
      'This script declares both require and module, so the runtime cannot be loaded. Rename one of them, or make the file an ES module.',
  },

  // Directives that would be passed on as props
  'not-compiled': {
    message:
      '%name% was not compiled in this file, so it would be passed on as a prop and do nothing. Check that include, exclude and your loader rules let jsx-directives see the file. In MDX, move the element to a component in a .jsx or .tsx file. If it is meant as a prop, or as a computed string for Alpine, list it in the allow option.',
  },
  'misspelled-directive': {
    message:
      '%name% is no directive, so it would be passed on as a prop. Write %meant%, or list %name% in the allow option.',
  },
  'unknown-directive': {
    message:
      '%name% is no directive, so it would be passed on as a prop. %hint%, or list %name% in the allow option.',
  },
  'directive-in-object': {
    message:
      'A directive is compiled only as an attribute, so this %name% would be passed on as a prop. Write it on the element, or list it in the allow option.',
  },

  // Other tools that read JSX
  'directive-in-message': {
    message:
      '%name% changes the id of this message, so its translation would not be found. Put it on <%tag%> or around that, with a message for each case.',
  },
  'directive-on-scoped-style': {
    message:
      'styled-jsx would not see this <style jsx> under %name%, and its rules would lose their scope. Switch a class instead.',
  },

  // Habits from Vue and JavaScript
  'dotted-modifier': {
    message: 'A JSX name cannot hold a dot, so modifiers follow an underscore. Write %meant%.',
  },
  'shorthand-attribute': { message: "JSX has no shorthand such as Vue's %name%. Write %meant%." },
  'joined-attributes': {
    message: 'JSX reads "%first% :%second%" as one attribute. Write %second% without the colon.',
  },
  'loop-like-statement': {
    message: 'x-for takes aliases and "in", with no "of" and no keyword. Write x-for={%aliases% in …}.',
  },
  'typed-alias': {
    message:
      'An alias takes no type, as it gets that of the items. Type the source: x-for={pet in pets as Pet[]}.',
  },

  // Every directive
  'missing-value': { message: '%name% needs a value. Write %example%.' },
  'unexpected-value': { message: '%name% takes no value. Write %example%.' },
  'string-value': { message: '%name% takes an expression, not a string. Write %example%.' },
  'repeated-directive': { message: '%name% repeats %other% on this element. Keep one of them.' },
  'conflicting-directives': {
    message: '%name% cannot share an element with %other%. Move one of them to a <Fragment> around it.',
  },
  'wrapper-hides': {
    message:
      'x-show and custom directives would go with the wrapper, and the children would show. Put them on an element around it.',
  },
  'missing-argument': { message: '%name% needs a name after a colon. Write %example%.' },
  'unexpected-argument': { message: '%name% takes no argument. Write %example%.' },
  'unexpected-modifier': { message: '%name% takes no modifiers. Write %example%.' },
  'unknown-modifier': { message: '_%modifier% is not a modifier of %name%. Use %known%.' },
  'repeated-modifier': { message: '_%modifier% is repeated in %name%. Keep one.' },
  'needs-element': {
    message: '%name% sets props, and <%tag%> has none. Put it on an element inside.',
  },
  'template-element': {
    message:
      'React renders a <template> as it is, and the browser shows nothing of what is in it. Put %name% on a <Fragment>. If the page needs the <template>, give it an id.',
  },
  'read-too-late': {
    message:
      '%name% renders this after the function around it has run, and %variable% may have another value by then. Copy it to a const before the element, and use that.',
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
    message: 'Every row of this x-for gets the same key. Use a value of the row, such as key={item.id}.',
  },

  // x-model
  'model-not-writable': {
    message:
      'x-model cannot write this: %reason%. Say how to write it with a pair: %name%={%pair%}%declared%.',
  },
  'model-two-setters': {
    message:
      'Both %first% and %second% could write %value%. Say which with a pair: %name%={[%value%, %first%]}.',
  },
  'model-partial-object': {
    message:
      'Where the object around it is missing, x-model would make one that lacks %keys%. Give the state a whole first value, show the field only once it has one, or write a pair.',
  },
  'model-missing-array': {
    message:
      'Where the array is missing, x-model would make an object, as this key is no literal and no index of a loop. Put the array in the first state.',
  },
  'model-union-member': {
    message:
      'x-model would change %key% and keep the other properties, which would fit no member of the union. Write a pair whose function makes the whole object.',
  },
  'model-convention': {
    message:
      'The props of this component show that it is driven by others than this model sets. Write %spelling% in place of %name%, or name the handler that is right.',
  },
  'model-option-type': {
    message:
      "Choosing this option stores a value of type '%value%', but the x-model of its select has type '%model%'. Change the value or the type, or make the option disabled.",
  },
  'model-form-field': {
    message:
      "This is a form library's field, which is written in its own way. Write %spelling%, or a pair if the library is your own.",
  },
  'model-date-field': {
    message:
      '_date needs a field whose type is written as "date" or "datetime-local". Write that, or remove _date.',
  },
  'model-not-a-field': {
    message:
      'x-model cannot bind %field%, which holds no value to write. Use it on an input, textarea, select, details, dialog, contentEditable element or component.',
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
    message: '_%timing% waits for typing to end, which a %kind% does not tell. Remove _%timing%.',
  },

  // x-on
  'react-or-preact': {
    message:
      "%name% needs one prop in React and another in Preact, and this project lists both. Say which renders this file: start it with import 'react' or import 'preact'.",
  },
  'passive-listener': {
    message: 'React cannot make a listener passive. Remove _passive, or call addEventListener in an effect.',
  },
  'two-listener-places': {
    message: '%name% names two places to listen at. Keep one of _outside, _window and _document.',
  },
  'no-capture-phase': { message: 'React has no capture phase for %event%. Remove _capture.' },

  // x-let, x-memo, x-slot
  'bad-let': {
    message: 'x-let takes an object literal with plain names. Write x-let={{ total: sum(rows) }}.',
  },
  'bad-memo': { message: 'x-memo takes an array of dependencies. Write x-memo={[a, b]}, or x-memo alone.' },
  'memo-untracked': {
    message:
      'x-memo_auto cannot track this, as %fault%. Keep the value in a const before the JSX, or in an x-let on this element.',
  },
  'memo-auto-list': { message: 'x-memo_auto finds its own dependencies. Remove this list, or write x-memo.' },
  'memo-key': {
    message:
      'x-memo needs the key without running the spread, which may hold one. Write key={…} after the last spread.',
  },
  'hidden-option': {
    message:
      '%name% would hide this option from the x-model of its select. Put %name% on the select instead.',
  },
  'slot-without-component': {
    message:
      '%name% fills a prop of its parent, so it must be a direct child of a component. Move it there; x-if and x-for work on the slot itself.',
  },
  'repeated-slot': {
    message:
      'The component already has a "%prop%" prop. Keep one, or group the parts in one <Fragment x-slot:%prop%>.',
  },
  'reserved-slot': { message: 'React does not pass "%prop%" on as content. Give the slot another name.' },
  'default-slot': {
    message:
      '%name% fills a prop named "default", and not the children. Remove it, or write x-slot:children to take parameters.',
  },
  'slot-mismatch': {
    message:
      '%name% continues an element with a different x-slot. Give both the same x-slot and parameters, or put both in one <Fragment x-slot:name>.',
  },

  // Tags
  'unknown-tag': {
    message:
      '%tag% is not a tag. Import If, ElseIf, Else, Switch, Case, Default, For or Empty by name, or all as a namespace.',
  },
  'tag-as-value': {
    message:
      '%name% is compiled away, so it is not a value. Write it as a JSX tag. If you did, JSX was compiled first: set "jsx": "preserve" in tsconfig.json.',
  },
  'tag-exported': {
    message:
      'Tags that are exported again are not compiled. Import them from "jsx-directives/tags" in each file.',
  },
  'misplaced-tag': { message: '<%tag%> must be a direct child of <%parent%>. Move it there.' },
  'repeated-tag': { message: '<%tag%> is repeated. Keep one, and move the content into it.' },
  'tag-after-else': { message: '<ElseIf> comes after <Else>. Move <Else> to the end.' },
  'separator-tag': {
    message: '<%tag%> holds its branch as children. Move what follows it between <%tag%> and </%tag%>.',
  },
  'bad-tag-attribute': { message: '<%tag%> cannot take %name% here. It takes %allowed%, written once.' },
  'tag-needs-attribute': { message: '<%tag%> needs exactly one attribute here. Write %example%.' },
  'exhaustive-switch': {
    message:
      'An exhaustive <Switch> has a value, and a <Case> for all that this may be. Give it a value and no <Default>, or remove exhaustive.',
  },
  'switch-children': {
    message:
      '<Switch> holds one or more <Case> and at most one <Default>. Move anything else into one of them.',
  },
  'for-children': {
    message:
      '<For> holds one function and at most one <Empty>. Write <For of={list}>{(item) => <li>{item}</li>}</For>.',
  },
  'function-among-children': {
    message: 'A function must be the only content of its branch. Move the rest into it.',
  },

  // Custom directives
  'directive-failed': {
    message: 'The definition of %name% failed here: %reason%. Mend the value or the definition.',
  },
} as const satisfies Record<string, { message: string }>;
