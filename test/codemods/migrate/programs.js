/**
 * Programs to run through an original tool and through us. A step is new props, or a function of the page.
 * docs/migration.md lists each difference.
 */
const type = (value) => (page) =>
  page.fireEvent.change(page.$('input, textarea, select'), { target: { value } });
const click = (page) => page.fireEvent.click(page.$('input'));

const app = (jsx, setup = '') => `import { Children, Component, useState } from 'react';
  export default function App(props) { ${setup}; return <div>${jsx}</div>; }`;

const bound = (field, initial) =>
  app(`${field}<p>{JSON.stringify(value)}</p>`, `const [value, setValue] = useState(${initial})`);

export const SAME = [
  {
    name: 'chains, loops, x-show and x-class',
    tools: /react-directives/,
    source: app(`
      <b x-if={props.n === 1}>one</b>
      <b x-else-if={props.n === 2}>two</b>
      <b x-else>other</b>
      <i x-for={(item, index) in ['a', 'b', 'c']} x-if={index !== props.n} key={item}>{index}{item}</i>
      <p x-show={props.n} style={{ color: 'red' }} />
      <p x-show={props.n} {...{ style: { top: 0 } }} />
      <p className="a" x-class={['b', { c: props.n }]} />`),
    steps: [{ n: 1 }, { n: 2 }],
  },
  {
    name: 'x-model on a path in a class, with a handler',
    tools: /react-directives 1/,
    source: `import { Component } from 'react';
      export default class extends Component {
        state = { form: { name: 'a', age: 1 }, edits: 0 };
        render() {
          const count = () => this.setState(({ edits }) => ({ edits: edits + 1 }));
          return <p><input x-model={this.state.form.name} onChange={count} />{JSON.stringify(this.state)}</p>;
        }
      }`,
    steps: [type('b')],
  },
  {
    name: 'x-model-hook',
    tools: /react-directives 1/,
    source: bound('<textarea x-model-hook={value.text} />', "{ text: 'a' }"),
    steps: [type('b')],
  },
  {
    name: 'loops over strings, numbers and nothing',
    tools: /jsx-plus/,
    source: app(`<b x-for={c in 'ab'}>{c}</b><i x-for={(n, i) in 2}>{n}{i}</i><u x-for={n in null} />`),
  },
];

export const DIFFERENT = [
  {
    name: 'a string as a condition',
    tools: /react-directives/,
    source: app('<p x-if="text" />'),
    original: '<div><p></p></div>',
    ours: 'CompileError',
  },
  {
    name: "x-show and the element's own display",
    tools: /react-directives/,
    source: app(`<p x-show={true} style={{ display: 'flex' }} />`),
    original: '<div><p></p></div>',
    ours: '<div><p style="display: flex;"></p></div>',
  },
  {
    name: 'what a truthy x-show leaves in the style',
    tools: /react-directives/,
    source: app(
      '<Style x-show={true} />',
      "const Style = ({ style }) => (style ? Object.keys(style) : 'none')",
    ),
    original: '<div>display</div>',
    ours: '<div>none</div>',
  },
  ...[
    '<p x-show />',
    '<p x-class />',
    '<p x-for />',
    '<p x-show={true} x-show={true} />',
    '<b x-if={false} /><p x-else={1} />',
  ].map((jsx) => ({
    name: `${jsx}, of which the original only warns`,
    tools: /react-directives/,
    source: app(`<Shown>${jsx}</Shown>`, "const Shown = () => 'compiled'"),
    original: '<div>compiled</div>',
    ours: 'CompileError',
  })),
  {
    name: 'how often a spread runs',
    tools: /react-directives/,
    source: app('<p x-show={true} {...next()} />{calls}', 'let calls = 0; const next = () => (calls++, {})'),
    original: '<div><p></p>2</div>',
    ours: '<div><p></p>1</div>',
  },
  {
    name: 'a loop over null',
    tools: /react-directives/,
    source: app('<p x-for={item in props.list} />'),
    original: 'TypeError',
    ours: '<div></div>',
  },
  {
    name: 'a checkbox',
    tools: /react-directives 1/,
    source: bound('<input type="checkbox" x-model-hook={value} />', 'false'),
    steps: [click],
    original: '<div><input type="checkbox" value="false"><p>"false"</p></div>',
    ours: '<div><input type="checkbox"><p>true</p></div>',
  },
  {
    name: 'a radio',
    tools: /react-directives 1/,
    source: bound('<input type="radio" value={2} x-model-hook={value} />', '1'),
    steps: [click],
    original: '<div><input type="radio" value="1"><p>"1"</p></div>',
    ours: '<div><input type="radio" value="2"><p>2</p></div>',
  },
  {
    name: 'a number input',
    tools: /react-directives 1/,
    source: bound('<input type="number" x-model-hook={value} />', '1'),
    steps: [type('2')],
    original: '<div><input type="number" value="2"><p>"2"</p></div>',
    ours: '<div><input type="number" value="2"><p>2</p></div>',
  },
  {
    name: 'a loop over null',
    tools: /control-statements/,
    source: app('<For each="item" of={props.list}><p /></For>'),
    original: 'TypeError',
    ours: '<div></div>',
  },
  {
    name: 'holes in an array',
    tools: /control-statements/,
    source: app('<For each="item" of={Array(1)}><p /></For>'),
    original: '<div></div>',
    ours: '<div><p></p></div>',
  },
  {
    name: 'how a component counts a branch with several children',
    tools: /control-statements/,
    source: app(
      '<Count><If condition={true}><b /><i /></If></Count>',
      'const Count = ({ children }) => Children.count(children)',
    ),
    original: '<div>2</div>',
    ours: '<div>1</div>',
  },
  {
    name: 'a branch that holds a variable with a function',
    tools: /control-statements/,
    source: app(
      '<Kind><If condition={true}>{render}</If></Kind>',
      "const Kind = ({ children }) => typeof children, render = () => 'text'",
    ),
    original: '<div>function</div>',
    ours: '<div>string</div>',
  },
  {
    name: 'a computed key on <If>',
    tools: /control-statements/,
    source: app('<If condition={true} key={props.id}><textarea /></If>'),
    steps: [(page) => page.$('textarea').setAttribute('lang', 'en'), { id: 1 }],
    original: '<div><textarea lang="en"></textarea></div>',
    ours: '<div><textarea></textarea></div>',
  },
  {
    name: 'an entity in a string on <With>',
    tools: /control-statements/,
    source: app('<With sign="&lt;"><p>{sign}</p></With>'),
    original: '<div><p>&amp;lt;</p></div>',
    ours: '<div><p>&lt;</p></div>',
  },
  {
    name: 'a row whose key is out of sight',
    tools: /control-statements/,
    source: app(
      '<For each="id" of={props.ids ?? [1, 2]}><If condition={id}>{row(id)}</If></For>',
      'const row = (id) => <p key={id}>{id}</p>',
    ),
    steps: [(page) => page.$('p').setAttribute('lang', 'en'), { ids: [2, 1] }],
    original: '<div><p>2</p><p lang="en">1</p></div>',
    ours: '<div><p>2</p><p>1</p></div>',
  },
  {
    name: 'x-memo in a loop',
    tools: /jsx-plus/,
    source: app('<p x-for={n in 2}><b x-memo>{n}</b></p>'),
    original: '<div><p><b>1</b></p><p><b>1</b></p></div>',
    ours: '<div><p><b>1</b></p><p><b>2</b></p></div>',
  },
  {
    name: 'a slot in an arrow function that has no variable called props',
    tools: /jsx-plus/,
    source: `const Box = ({ id }) => <p id={id}><slot name="top" /></p>;
      export default () => <Box><b x-slot:top /></Box>;`,
    original: '<p></p>',
    ours: '<p><b></b></p>',
  },
  {
    name: 'a loop over a Set',
    tools: /jsx-plus/,
    source: app('<p x-for={n in new Set([1])} />'),
    original: '<div></div>',
    ours: '<div><p></p></div>',
  },
  {
    name: 'x-class beside an undefined className',
    tools: /jsx-plus/,
    source: app('<p className={props.className} x-class="a" />'),
    original: '<div><p class="undefined a"></p></div>',
    ours: '<div><p class="a"></p></div>',
  },
];
