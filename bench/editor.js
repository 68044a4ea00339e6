// The language server on a file with directives, against TypeScript 7's own on the same file compiled.
import { join } from 'node:path';
import { transform } from 'jsx-directives';
import { startServer } from '../test/integration/editor/lsp.js';
import { createProject, tsconfig, TYPESCRIPT } from '../test/integration/editor/project.js';
import { ROOT } from '../test/support/package.js';
import { component } from './project.js';
import { atMost, inTurn, median } from './measure.js';

const FILES = 200;
const [WARM_UP, ROUNDS] = [30, 101];
const NAME = 'Orders7.tsx';
/** In a row of the loop. */
const PLACE = '{order.status}>';

/** Each with the text before and after a keystroke. */
const QUESTIONS = [
  ['Hover', 'hover', '{order.statu¦}>', '{or¦der.status}>'],
  ['Completion of a member', 'completion', '{order¦}>', '{order.¦}>'],
  ['Completion of a name', 'completion', '{¦}>', '{o¦}>'],
];

async function timeRound({ editor, textOf }, [title, method, ...states], round) {
  const [before, after] = states.map((state) => `// ${round}\n${textOf(7).replace(PLACE, state)}`);
  let file;
  async function time(text) {
    const start = performance.now();
    if (text) file = await editor.edit(text, NAME);
    const answer = await file.ask(method);
    const end = performance.now();
    if (!/Order7|customer|"order"/.test(JSON.stringify(answer))) throw new Error(`${title} had no answer.`);
    return end - start;
  }

  const elsewhere = await time(after);
  const again = await time();
  // An editor asks for diagnostics between keystrokes.
  await (await editor.edit(before, NAME)).ask('diagnostic');
  return { 'while typing': await time(after), 'right after another edit': elsewhere, 'with no edit': again };
}

export default async function () {
  const compiled = (n) => transform(component(n), { filename: 'a.tsx' }).code;
  const tsc = [join(ROOT, TYPESCRIPT[7.1], 'bin/tsc'), '--lsp', '--stdio'];
  const sides = [{ textOf: component }, { textOf: compiled, command: tsc }];
  for (const side of sides) {
    const files = Array.from({ length: FILES }, (_, n) => [`Orders${n}.tsx`, side.textOf(n)]);
    side.project = createProject('7.1', {
      'tsconfig.json': tsconfig({ directives: [] }),
      ...Object.fromEntries(files),
    });
    side.editor = await startServer(side.project, side);
  }

  const rows = [];
  for (const question of QUESTIONS) {
    const rounds = sides.map(() => []);
    for (let round = 0; round < WARM_UP + ROUNDS; round++)
      for (const index of inTurn([...sides.keys()], round))
        rounds[index].push(await timeRound(sides[index], question, round));
    for (const moment of Object.keys(rounds[0][0])) {
      const [ours, own] = rounds.map((each) => median(each.slice(WARM_UP).map((times) => times[moment])));
      rows.push(atMost(`${question[0]} ${moment}, added to ${own.toFixed(1)} ms`, ours - own, 15, ' ms'));
    }
  }

  for (const { editor, project } of sides) {
    await editor.stop();
    project.remove();
  }
  return rows;
}
