import assert from 'node:assert/strict';
import { bundle } from './bundle.js';
import { atMost, interleave, inTurn, median } from './measure.js';

const form = (field) => `import { useState } from 'react';
export default function Form() {
  const [rows, setRows] = useState(() => Array.from({ length: 500 }, (_, id) => ({ id, text: '', isOn: id % 2 === 0 })));
  return <form>${field}</form>;
}`;

const BOUND = form(`<p x-for={row in rows} key={row.id}>
  <input x-model={row.text} /><input type="checkbox" x-model={row.isOn} />
</p>`);

const change = (name, read) =>
  `onChange={({ target: { ${read} } }) => setRows((all) => all.map((each) => each.id === row.id ? { ...each, ${name}: ${read} } : each))}`;
const BY_HAND = form(`{rows.map((row) => <p key={row.id}>
  <input value={row.text} ${change('text', 'value')} /><input type="checkbox" checked={row.isOn} ${change('isOn', 'checked')} />
</p>)}`);

/** One key typed into a form of 1,000 fields, all of which render again. jsdom would hide our share in its own time. */
export default async function fields() {
  const { launchBrowser } = await import('../test/browser/support.js');
  const script = (source, name) =>
    bundle(
      `${source.replace('export default ', '')}
      import { createRoot } from 'react-dom/client';
      import { flushSync } from 'react-dom';
      const container = document.body.appendChild(document.createElement('div'));
      flushSync(() => createRoot(container).render(<Form />));
      const field = container.querySelectorAll('input')[500];
      let count = 0;
      (window.tasks ??= {}).${name} = () => {
        Reflect.set(HTMLInputElement.prototype, 'value', String(++count), field);
        field.dispatchEvent(new Event('input', { bubbles: true }));
        return field.defaultValue === String(count);
      };`,
      { external: [], define: { 'process.env.NODE_ENV': '"production"' }, format: 'iife' },
    );
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: script(BOUND, 'ours') + script(BY_HAND, 'byHand') });
    assert.deepEqual(await page.evaluate('[tasks.ours(), tasks.byHand()]'), [true, true]);
    const time = await page.evaluate(
      `const median = ${median}, inTurn = ${inTurn}; (${interleave})(tasks, { rounds: 61, turnMs: 60 })`,
    );
    return [
      atMost(
        'One edit among 1,000 bound fields ÷ hand-written ones, in Chromium',
        time.ours / time.byHand,
        1.4,
      ),
    ];
  } finally {
    await browser.close();
  }
}
