import babel from '@babel/core';
import plugin from '../../../src/hosts/babel/index.ts';

// Babel's plugins handle each node once, so a node in two places would be rewritten in one of them only.
test.each([
  ['a spread', '<p {...shared} x-class="a" />'],
  ['a key of a path', '<input x-model={form[shared]} />'],
  ['a key of an alias', '<input x-model={row.name} />'],
  ['a key of a source', '<p x-for={item in form[shared]}>{(() => <input x-model={item.name} />)()}</p>'],
  ['an assigned member', '<input x-model_assign={shared.name} />'],
])('%s that is used again is copied', (_, jsx) => {
  const source = `function A({ shared }) { const [form, set] = useState(); const row = form[shared]; return ${jsx}; }`;
  const { ast } = babel.transformSync(source, { plugins: [plugin], ast: true, configFile: false });
  const uses = [];
  babel.types.traverseFast(ast, (node) => node.name === 'shared' && uses.push(node));
  expect(uses.length).toBeGreaterThanOrEqual(4);
  expect(new Set(uses).size).toBe(uses.length);
});
