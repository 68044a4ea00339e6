import { fork } from 'node:child_process';
import { once } from 'node:events';
import { compilers } from './compilers.js';
import { readCorpus } from './corpus.js';
import { atLeast, atMost, forReference, interleave, median } from './measure.js';

const WARM_UP_MS = 2500;
const TURN_MS = 100;
const ROUNDS = 15;
// Two processes with the same task can differ by a tenth, so each task is run in several.
const SETS = 3;

/** The mean milliseconds that each task takes over the corpus, garbage collection included. Tasks take turns. */
async function timeInTurns(names) {
  const tasks = names.map((name) => ({
    name,
    ms: 0,
    count: 0,
    child: fork(new URL('compile-worker.js', import.meta.url), name.split(' ')),
  }));
  async function turn({ child }, ms) {
    child.send(ms);
    const [result] = await once(child, 'message');
    return result;
  }
  for (const { name, child } of tasks) {
    child.on('exit', (status) => {
      if (status) throw new Error(`The task "${name}" failed.`);
    });
  }

  for (const task of tasks) await turn(task, WARM_UP_MS);
  for (let round = 0; round < ROUNDS; round++) {
    for (const task of round % 2 ? tasks : tasks.toReversed()) {
      const { ms, count } = await turn(task, TURN_MS);
      task.ms += ms;
      task.count += count;
    }
  }
  for (const { child } of tasks) child.disconnect();
  return Object.fromEntries(tasks.map(({ name, ms, count }) => [name, ms / count]));
}

async function timeInSets(names) {
  const sets = [];
  while (sets.length < SETS) sets.push(await timeInTurns(names));
  return Object.fromEntries(names.map((name) => [name, median(sets.map((times) => times[name]))]));
}

/** Both sides make the same garbage, so they can share a process, which resolves a far smaller difference. */
function costOnPlainFiles() {
  const total = { ourPlugin: 0, noPlugin: 0 };
  for (const source of readCorpus('jsx')) {
    const { code } = compilers.transform(source);
    const tasks = { ourPlugin: () => compilers.ourPlugin(code), noPlugin: () => compilers.noPlugin(code) };
    for (const [name, ms] of Object.entries(interleave(tasks, { rounds: 501, warmUp: 200 })))
      total[name] += ms;
  }
  return total.ourPlugin / total.noPlugin;
}

export default async function compileSpeed() {
  const peers = ['reactDirectives', 'jsxPlus'];
  const time = await timeInSets([
    ...['transform', 'ourPlugin', ...peers],
    ...['transform', ...peers].map((name) => `${name} tsx`),
    ...['noPlugin', 'ourPlugin', ...peers].map((name) => `${name} react`),
  ]);
  const lead = (variant) =>
    Math.min(...peers.map((name) => time[name + variant])) / time[`transform${variant}`];
  const besideReact = (name) => time['ourPlugin react'] / time[`${name} react`];
  return [
    atLeast('`transform()`, times faster than the fastest peer: JSX corpus', lead(''), 4),
    atLeast('`transform()`, times faster than the fastest peer: TSX corpus', lead(' tsx'), 4),
    atMost('Babel with preset-react: our plugin ÷ the JSX+ plugins', besideReact('jsxPlus'), 1.4),
    forReference(
      'Babel with preset-react: our plugin ÷ babel-plugin-react-directives',
      besideReact('reactDirectives'),
    ),
    forReference('Babel with preset-react: our plugin ÷ no plugin', besideReact('noPlugin')),
    atMost('Babel alone: our plugin ÷ the JSX+ plugins', time.ourPlugin / time.jsxPlus, 1.4),
    atMost(
      'Babel alone: our plugin ÷ babel-plugin-react-directives',
      time.ourPlugin / time.reactDirectives,
      1.4,
    ),
    atMost('Babel alone, on files with no directive: our plugin ÷ no plugin', costOnPlainFiles(), 1.2),
  ];
}
