// React Compiler skips a component silently, so only its log shows what a directive costs.
import babel from '@babel/core';
import { listFixtures } from '../../support/fixtures.js';
import { plugin, require } from './support.js';

const compiler = require('babel-plugin-react-compiler');

/** The lines of the functions that it compiles, and its reasons for the others. */
function outcomeOf(source, filename, plugins) {
  const compiled = [];
  const reasons = new Set();
  function logEvent(_, { kind, fnLoc, detail }) {
    if (kind === 'CompileSuccess') compiled.push(fnLoc?.start.line);
    else reasons.add(detail?.reason ?? kind);
  }
  babel.transformSync(source, {
    filename,
    configFile: false,
    code: false,
    sourceType: 'unambiguous',
    parserOpts: { plugins: filename.endsWith('.tsx') ? ['jsx', 'typescript'] : ['jsx'] },
    plugins: [...plugins, [compiler, { logger: { logEvent } }]],
  });
  return { compiled, reasons: [...reasons] };
}

test.each([
  '<form ref={ref} x-on:submit_prevent={() => ref.current.reset()} />',
  '<input x-model={text} onChange={() => ref.current.focus()} />',
  '<Switch value={text}><Case is="a"><b /></Case><Default><i /></Default></Switch>',
])('it compiles a component that returns %s', (jsx) => {
  const hooks = jsx.startsWith('<Switch') ? '' : 'const ref = useRef(), [text, setText] = useState("");';
  const source = `import { useRef, useState } from 'react'; import { Case, Default, Switch } from 'jsx-directives/tags';
    export function App(${hooks ? '' : '{ text }'}) { ${hooks} return ${jsx}; }`;
  expect(outcomeOf(source, 'App.jsx', [plugin])).toEqual({ compiled: [2], reasons: [] });
});

/** The fixtures in which it leaves a function alone, as it does for the same code written by hand. */
const SKIPPED = {
  'model/loop-statement': [expect.stringContaining('UpdateExpression to variables captured within lambdas')],
  // A function with no hook, whose only JSX is in a loop's callback, is no component to it. Nor is one that returns text.
  'model/setter-of-the-whole': [],
  'model/views': [],
  'rules/leading-brace-or-function': [],
  'rules/line-guards': [],
  'rules/names-of-globals': [],
  'rules/names-of-parameters': [],
  'rules/return-with-line-breaks': [],
  'tags/positions': [],
};

// Without our plugin, it reads each directive as any other prop: that is the user's own code, with none of ours.
test('in every fixture, it compiles each function that it compiles without us', async () => {
  const lost = {};
  let total = 0;
  for (const { name, source, filename, error, loadOptions } of listFixtures()) {
    if (error) continue;
    const own = outcomeOf(source, filename, []).compiled;
    const { compiled, reasons } = outcomeOf(source, filename, [[plugin, await loadOptions()]]);
    total += own.length;
    if (own.some((line) => !compiled.includes(line))) lost[name] = reasons;
  }
  expect(total).toBeGreaterThan(150);
  expect(lost).toEqual(SKIPPED);
}, 120_000);
