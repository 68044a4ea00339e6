import { createProject, tsconfig } from '../test/hosts/typescript/support.js';
import { atMost, forReference, interleave } from './measure.js';
import { clearCache, component, writeApplication } from './project.js';

const FILES = 200;
const EDITED = 5;

function measure(version, names, turns) {
  const project = createProject(version);
  function pass(run, folder) {
    const { status, output } = run('-p', folder);
    if (status !== 0) throw new Error(output);
  }
  let edits = 0;
  const tasks = {
    tsc: () => pass(project.tsc, 'compiled'),
    first() {
      clearCache(project);
      pass(project.check, 'written');
    },
    edited() {
      project.write({
        [`written/Orders${EDITED}.tsx`]: component(EDITED).replace('Clear', `Clear ${++edits}`),
      });
      pass(project.check, 'written');
    },
  };
  try {
    const config = tsconfig({ jsx: 'react-jsx', lib: ['es2022', 'dom'], noEmit: true });
    writeApplication(project, FILES, { 'tsconfig.json': config });
    return interleave(Object.fromEntries(names.map((name) => [name, tasks[name]])), turns);
  } finally {
    project.remove();
  }
}

export default function check() {
  const native = measure(7, ['tsc', 'first', 'edited'], { rounds: 11, warmUp: 1 });
  const classic = measure(6, ['tsc', 'first'], { rounds: 3, warmUp: 0 });
  return [
    atMost(
      `First \`check\` of ${FILES} components on TypeScript 7 ÷ plain tsc`,
      native.first / native.tsc,
      3.5,
    ),
    atMost('The same after one edit', native.edited / native.tsc, 2.5),
    forReference('The time of tsc 7', Math.round(native.tsc), ' ms'),
    atMost('`check` on TypeScript 6 ÷ plain tsc', classic.first / classic.tsc, 1.6),
    forReference('The time of tsc 6', Math.round(classic.tsc), ' ms'),
  ];
}
