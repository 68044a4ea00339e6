import assert from 'node:assert/strict';
import { bundle } from './bundle.js';
import { atMost, forReference, interleave } from './measure.js';

// React is left out: both sides would spend far longer in rendering the list than in writing to it.
const SOURCE = `import { useState } from 'react';
  export function handlersOf() {
    const [rows, setRows] = useState();
    const elements = <Picker x-for={row in rows} key={row.id} x-model={row.owner} />;
    return elements.map(({ props }) => props.onChange);
  }
  const Picker = () => null;`;

export default function write() {
  const shown = Array.from({ length: 10_000 }, (_, id) => ({ id, title: `Row ${id}`, owner: '' }));
  const ID = 7_000;
  let state;
  let result;
  const react = {
    jsx: (_, props) => ({ props }),
    useState: () => [shown, (update) => (result = update(state))],
  };
  const module = {};
  new Function('module', 'require', bundle(SOURCE, { format: 'cjs' }))(module, () => react);
  const handler = module.exports.handlersOf()[ID];

  function ratio(list) {
    state = list;
    const tasks = {
      ours: () => (handler('ann'), result),
      byHand: () => state.map((row) => (row.id === ID ? { ...row, owner: 'ann' } : row)),
    };
    assert.deepEqual(tasks.ours(), tasks.byHand());
    const time = interleave(tasks, { turnMs: 10 });
    return time.ours / time.byHand;
  }
  return [
    atMost('A write to one of 10,000 rows ÷ a hand-written `map` by id', ratio(shown), 2),
    atMost('The same after the rows were reversed', ratio(shown.toReversed()), 2),
    forReference('The same after they were fetched again', ratio(structuredClone(shown).reverse())),
  ];
}
