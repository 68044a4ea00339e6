/** @jest-environment ./test/support/dom-environment.js */
import fc from 'fast-check';
import { DATA } from './property/expressions.js';
import { moduleOf, TREE } from './property/trees.js';
import { HOSTS } from './support/hosts.js';
import { createModules } from './support/modules.js';
import { withPage } from './support/mount.js';

// For a longer search: PROPERTY_SEED=7 PROPERTY_RUNS=5000 npm run jest -- property
const seed = Number(process.env.PROPERTY_SEED ?? 1);
const numRuns = Number(process.env.PROPERTY_RUNS ?? 150);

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

async function check(host, tree, renders) {
  const modules = createModules({ compile: (source, filename) => host.compile(source, filename, {}).code });
  await withPage(modules, ({ container, render }) => {
    const { default: App } = modules.evaluate(moduleOf(tree), `${process.cwd()}/input.jsx`);
    for (const data of renders) {
      const actual = [];
      const predicted = [];
      render(App, { ...data, seen: (label, value) => (actual.push(label), value) });
      const content = tree.evaluate({ ...data, seen: (label, value) => (predicted.push(label), value) });
      expect(contentOf(container)).toEqual(content);
      // How often each expression runs is specified; the order within an element is not.
      expect(actual.sort()).toEqual(predicted.sort());
    }
  });
}

test.each(HOSTS)(
  '$name renders what the evaluator predicts',
  (host) =>
    fc.assert(
      fc.asyncProperty(TREE, fc.array(DATA, { minLength: 2, maxLength: 3 }), (tree, renders) =>
        check(host, tree, renders),
      ),
      { seed, numRuns, includeErrorInReport: true },
    ),
  numRuns * 400,
);
