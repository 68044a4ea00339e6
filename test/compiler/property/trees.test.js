/** @jest-environment ./test/support/dom-environment.js */
import fc from 'fast-check';
import { DATA } from './expressions.js';
import { moduleOf, OPTIONS, TREE } from './trees.js';
import { HOSTS } from '../../support/hosts.js';
import { createModules } from '../../support/modules.js';
import { withPage } from '../../support/mount.js';

// For a longer search: PROPERTY_SEED=7 PROPERTY_RUNS=5000 npm run jest -- property
const seed = Number(process.env.PROPERTY_SEED ?? 1);
const numRuns = Number(process.env.PROPERTY_RUNS ?? 40);

/** What a node shows, in the shape that the trees predict. */
function contentOf(node) {
  const copy = node.cloneNode(true);
  copy.normalize();
  const describe = (child) =>
    child.nodeType === Node.TEXT_NODE
      ? child.data
      : {
          tag: child.localName,
          className: child.className,
          title: child.title,
          display: child.style.display,
          color: child.style.color,
          children: Array.from(child.childNodes, describe),
        };
  return Array.from(copy.childNodes, describe);
}

function check(modules, tree, renders) {
  return withPage(modules, ({ container, render }) => {
    const { default: App } = modules.evaluate(moduleOf(tree), `${process.cwd()}/input.jsx`);
    for (const [index, data] of [...renders, renders.at(-1)].entries()) {
      const actual = [];
      const predicted = [];
      render(App, { ...data, data, seen: (label, value) => (actual.push(label), value) });
      const content = tree.evaluate({
        ...data,
        isRepeat: index === renders.length,
        seen: (label, value) => (predicted.push(label), value),
      });
      expect(contentOf(container)).toEqual(content);
      // How often each expression runs is specified; the order within an element is not.
      expect(actual.sort()).toEqual(predicted.sort());
    }
  });
}

test.each(HOSTS.map((host, index) => ({ ...host, index })))(
  '$name renders what the evaluator predicts',
  ({ compile, index }) => {
    const start = () =>
      createModules({ compile: (source, filename) => compile(source, filename, OPTIONS).code });
    let modules = start();
    return fc.assert(
      fc.asyncProperty(TREE, fc.tuple(DATA, DATA), (tree, renders) =>
        check(modules, tree, renders).catch((error) => {
          // A copy of React prints each warning once, so it serves only until the first failure.
          modules = start();
          throw error;
        }),
      ),
      // Each host gets trees of its own, which covers more for the same cost.
      { seed: seed * HOSTS.length + index, numRuns, includeErrorInReport: true },
    );
  },
  numRuns * 1000,
);
