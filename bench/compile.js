import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from '@babel/parser';
import { compilers, withPresetReact } from './compilers.js';
import { atLeast, atMost, forReference, interleave } from './measure.js';

const folder = new URL('corpus/', import.meta.url);
const corpus = readdirSync(folder).map((name) => readFileSync(new URL(name, folder), 'utf8'));

const TURNS = { rounds: 31, warmUp: 8, turnMs: 150 };

export default function compileSpeed() {
  const sourcesOf = (name) =>
    name === 'jsxPlus' ? corpus.map((source) => source.replaceAll('x-else-if', 'x-elseif')) : corpus;
  const over = (sources, compile) => () => sources.forEach((source) => compile(source));

  const tasks = {
    parse: over(corpus, (source) => parse(source, { sourceType: 'module', plugins: ['jsx'] })),
  };
  for (const [name, compile] of Object.entries(compilers)) {
    tasks[name] = over(sourcesOf(name), compile);
    if (name === 'noPlugin') continue;
    for (const source of sourcesOf(name))
      assert.doesNotMatch(compile(source).code, /\sx-(if|else|for|class)/, name);
  }
  const plain = corpus.map((source) => compilers.transform(source).code);
  tasks.plainNoPlugin = over(plain, compilers.noPlugin);
  tasks.plainOurPlugin = over(plain, compilers.ourPlugin);

  const time = interleave(tasks, TURNS);
  const beside = interleave(
    Object.fromEntries(
      Object.entries(withPresetReact).map(([name, compile]) => [name, over(sourcesOf(name), compile)]),
    ),
    TURNS,
  );
  const fastestPeer = Math.min(time.reactDirectives, time.jsxPlus);
  return [
    atLeast('`transform()`, times faster than the fastest peer', fastestPeer / time.transform, 5),
    forReference('Parsing alone, times faster than the fastest peer', fastestPeer / time.parse),
    atMost(
      'Babel with our plugin ÷ with babel-plugin-react-directives',
      time.ourPlugin / time.reactDirectives,
      1,
    ),
    atMost('Babel with our plugin ÷ with the JSX+ plugins', time.ourPlugin / time.jsxPlus, 1),
    forReference('Babel with our plugin ÷ with no plugin', time.ourPlugin / time.noPlugin),
    atMost('The same on files with no directive', time.plainOurPlugin / time.plainNoPlugin, 1.05),
    forReference(
      'With preset-react too: our plugin ÷ babel-plugin-react-directives',
      beside.ourPlugin / beside.reactDirectives,
    ),
    forReference('With preset-react too: our plugin ÷ the JSX+ plugins', beside.ourPlugin / beside.jsxPlus),
    forReference('With preset-react too: our plugin ÷ no plugin', beside.ourPlugin / beside.noPlugin),
  ];
}
