/** RuleTester's cases, by rule. */
const TAGS = `import { If, Else, For, Switch, Case } from 'jsx-directives/tags';\n`;
const prefix = (value) => ({ 'jsx-directives': { prefix: value } });

const stringValue = (code, output = null) => ({ code, output, errors: [{ messageId: 'string-value' }] });
const hook = (messageId, code) => ({
  code,
  errors: [
    {
      messageId,
      column:
        code
          .split('\n')
          .at(-1)
          .search(/(React\.)?useB/) + 1,
    },
  ],
});
const typo = (name, meant, rest) => ({
  code: `<a ${name} />`,
  errors: [
    {
      messageId: 'misspelled',
      column: 4,
      suggestions: [{ messageId: 'rename', output: `<a ${meant} />` }],
    },
  ],
  ...rest,
});

export const RULE_CASES = {
  'declare-aliases': {
    valid: [
      '<a x-for={b in c} />',
      '<a x-for={(b, b) in c} x-let={d} x-slot:e={f.g} />',
      '<a x-for={1 in c} />',
    ],
    invalid: [],
  },

  'valid-directives': {
    valid: ['<a x-if={b} x-placement="top" />', { code: '<a x-else />', settings: prefix('my') }],
    invalid: [
      {
        code: '<>\n  <a x-else />\n  <b x-for={c in d} key="e" />\n</>',
        errors: [
          { message: /^x-else has no x-if before it/, line: 2, column: 6, endColumn: 12 },
          { messageId: 'constant-key', line: 3, column: 21 },
        ],
      },
      { code: '<a my-else />', settings: prefix('my'), errors: [{ messageId: 'else-without-if' }] },
      stringValue('<a x-if="ok" />', '<a x-if={ok} />'),
      stringValue('\uFEFF<a x-if=" b &amp;&amp; c " />', '\uFEFF<a x-if={b && c} />'),
      stringValue('<a x-for="(b, i) in c" />', '<a x-for={(b, i) in c} />'),
      stringValue('<a x-on:click="b.save" />', '<a x-on:click={b.save} />'),
      stringValue('<A><b x-slot:c="{ d }" /></A>', '<A><b x-slot:c={{ d }} /></A>'),
      stringValue(`${TAGS}<If when="ok" />`, `${TAGS}<If when={ok} />`),
      ...['', 'b c', 'b // c', '/* b */', 'b} c={d', 'b, c'].map((text) =>
        stringValue(`<a x-if="${text}" />`),
      ),
      stringValue('<a x-for="b of c" />'),
      stringValue('<a x-for="b" />'),
      stringValue('<a x-on:click="save()" />'),
      stringValue('<A><b x-slot:c="d.e" /></A>'),
    ],
  },

  'require-key': {
    valid: [
      '<a x-for={b in c} key={b} />',
      '<a x-for={b in c} {...b} />',
      '<a x-for={n in 3} />',
      `${TAGS}<For of={a}>{(b) => <i key={b} />}</For>`,
      `${TAGS}<For in={a}>{(b) => <i />}</For>`,
    ],
    invalid: [
      { code: '<a x-for={b in c}><i key={b} /></a>', errors: [{ messageId: 'missingKey', column: 2 }] },
      { code: `${TAGS}<For of={a}>{(b) => <i />}</For>`, errors: [{ messageId: 'missingKey', column: 22 }] },
    ],
  },

  'no-misspelled-directive': {
    valid: [
      ...'x-height x-placement x-component x-data x-id x-left x-form x-index x-else x-elseif x-on:click v-alphabetic x'
        .split(' ')
        .map((name) => `<a ${name} />`),
      { code: '<a x-mode />', options: [{ allow: ['x-mode'] }] },
      {
        code: '<a x-mode />',
        settings: { 'jsx-directives': { directives: [{ name: 'x-mode', source: 'm' }] } },
      },
    ],
    invalid: [
      typo('x-esle', 'x-else'),
      typo('x-modle:open_trim', 'x-model:open_trim'),
      typo('x-fro', 'x-for'),
      typo('x-iff', 'x-if'),
      typo('x-elseIf', 'x-else-if'),
      typo('x-clas', 'x-class'),
      typo('v-if', 'x-if'),
      typo('my_ui-shwo', 'my_ui-show', { settings: prefix('my_ui') }),
      typo('x-toolip', 'x-tooltip', {
        settings: { 'jsx-directives': { directives: [{ name: 'x-tooltip', source: 't' }] } },
      }),
    ],
  },

  'no-conditional-hook': {
    valid: [
      '<a x-if={useB()} />',
      '<a x-for={c in useB() ?? []} x-if={use(c)} />',
      '<a x-show={useB()} id={useB()} {...c()} x-class={useB()} />',
      '<a x-let={{ c: useB() }}>{useB(c)}</a>',
      '<A x-if={c} render={function Row() { return useB(); }} />',
      '<a x-if={c}>{user()}{c.useB()}</a>',
      `${TAGS}<Switch value={useB().kind}><Case is="a" /></Switch>`,
      `${TAGS}<For of={useB()}>{(c) => <i id={useB()} />}</For>`,
    ],
    invalid: [
      hook('condition', 'function A() { return <a x-if={c}><i>{useB()}</i></a>; }'),
      hook('condition', '<><a x-if={c} /><a x-else-if={React.useB()} /></>'),
      hook('condition', '<><a x-for={c in d} /><a x-empty id={useB()} /></>'),
      hook('condition', `${TAGS}<If when={c}><Else>{useB()}</Else></If>`),
      hook('loop', '<a x-for={c in d} x-if={useB(c)} />'),
      hook('function', '<a x-memo id={useB()} />'),
      hook('function', '<A><b x-slot:c={d}>{useB()}</b></A>'),
    ],
  },
};
