// The language server on a file with directives, against TypeScript 7's own on the same file compiled.
import { join } from 'node:path';
import { transform } from 'jsx-directives';
import { startServer } from '../test/integration/editor/lsp.js';
import { createProject, tsconfig, TYPESCRIPT } from '../test/integration/editor/project.js';
import { ROOT } from '../test/support/package.js';
import { component } from './project.js';
import { atMost, median } from './measure.js';

const FILES = 200;
const [WARM_UP, ROUNDS] = [30, 101];
const NAME = 'Orders7.tsx';
/** In a row of the loop. */
const PLACE = '{order.status}>';

const QUESTIONS = [
  ['Hover', 'hover', '{or¦der.status}>'],
  ['Completion of a member', 'completion', '{order.¦}>'],
  ['Completion of a name', 'completion', '{or¦}>'],
];

export default async function () {
  const sides = [
    { textOf: component },
    {
      textOf: (n) => transform(component(n), { filename: 'a.tsx' }).code,
      command: [join(ROOT, TYPESCRIPT[7.1], 'bin/tsc'), '--lsp', '--stdio'],
    },
  ];
  for (const side of sides) {
    const files = Array.from({ length: FILES }, (_, n) => [`Orders${n}.tsx`, side.textOf(n)]);
    side.project = createProject('7.1', {
      'tsconfig.json': tsconfig({ directives: [] }),
      ...Object.fromEntries(files),
    });
    side.editor = await startServer(side.project, side);
  }

  const rows = [];
  for (const [title, method, typed] of QUESTIONS) {
    const times = sides.map(() => ({ edited: [], again: [] }));
    for (let round = 0; round < WARM_UP + ROUNDS; round++) {
      for (const index of round % 2 ? [0, 1] : [1, 0]) {
        const { editor, textOf } = sides[index];
        const text = `// ${round}\n${textOf(7).replace(PLACE, typed)}`;
        const start = performance.now();
        const file = await editor.edit(text, NAME);
        const answer = await file.ask(method);
        const middle = performance.now();
        await file.ask(method);
        const end = performance.now();
        if (!/Order7|customer|"order"/.test(JSON.stringify(answer)))
          throw new Error(`${title} had no answer.`);
        if (round < WARM_UP) continue;
        times[index].edited.push(middle - start);
        times[index].again.push(end - middle);
      }
    }
    const [ours, own] = times.map(({ edited, again }) => ({ edited: median(edited), again: median(again) }));
    const added = (kind) => `${(ours[kind] - own[kind]).toFixed(1)} ms more`;
    rows.push(
      atMost(`${title} after an edit ÷ TypeScript's own (${added('edited')})`, ours.edited / own.edited, 1.3),
      atMost(`The same asked again (${added('again')})`, ours.again / own.again, 1.3),
    );
  }

  for (const { editor, project } of sides) {
    await editor.stop();
    project.remove();
  }
  return rows;
}
