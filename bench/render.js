import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { bundle } from './bundle.js';
import { atMost, interleave } from './measure.js';

const WITH_DIRECTIVES = `export default ({ rows }) => (
  <ul>
    <li x-for={row in rows} x-if={!row.isDeleted} key={row.id} className="row" x-class={{ done: row.isDone }} x-show={row.isShown}>
      <b x-if={row.isNew}>New</b>
      <span>{row.title}</span>
    </li>
  </ul>
);`;

const BY_HAND = `import classNames from 'classnames';
export default ({ rows }) => (
  <ul>
    {rows.map((row) => row.isDeleted ? null : (
      <li key={row.id} className={classNames('row', { done: row.isDone })} style={row.isShown ? undefined : { display: 'none' }}>
        {row.isNew ? <b>New</b> : null}
        <span>{row.title}</span>
      </li>
    ))}
  </ul>
);`;

export default function serverRender() {
  process.env.NODE_ENV = 'production';
  const require = createRequire(import.meta.url);
  const { createElement } = require('react');
  const { renderToString } = require('react-dom/server');
  const rows = Array.from({ length: 1000 }, (_, id) => ({
    id,
    title: `Row ${id}`,
    isDeleted: id % 10 === 0,
    isDone: id % 3 === 0,
    isShown: id % 5 !== 1,
    isNew: id % 7 === 0,
  }));

  function renderer(source) {
    const module = {};
    new Function('module', 'require', bundle(source, { format: 'cjs' }))(module, require);
    const List = module.exports.default;
    return () => renderToString(createElement(List, { rows }));
  }
  const tasks = { ours: renderer(WITH_DIRECTIVES), byHand: renderer(BY_HAND) };
  // x-show also beats a class with `!important`, which React gives no way to write.
  assert.equal(tasks.ours().replaceAll(';display :none !important', ''), tasks.byHand());
  const time = interleave(tasks, { rounds: 61, warmUp: 10, turnMs: 30 });
  return [
    atMost('Server render of 1,000 rows ÷ hand-written JSX with classnames', time.ours / time.byHand, 1.4),
  ];
}
