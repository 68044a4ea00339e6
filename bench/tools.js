// How the linter and the codemod grow with the components of one file.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Linter } from 'eslint';
import directives from 'jsx-directives/eslint';
import { createFolder, ROOT } from '../test/support/package.js';
import { atMost, interleave } from './measure.js';

const fileOf = (count, jsx) =>
  `import { useState } from 'react';\n${Array.from(
    { length: count },
    (_, n) =>
      `export function List${n}({ rows }) {\n  const [text, setText] = useState('');\n  return <p>${jsx}</p>;\n}\n`,
  ).join('')}`;

const WRITTEN = '<input x-model={text} /><b x-for={row in rows} key={row} x-if={row > 1} />';
const PLAIN =
  '<input value={text} onChange={(event) => setText(event.target.value)} />{rows.length > 1 && <b />}';

function growth(task) {
  const time = interleave({ small: () => task(100), large: () => task(1000) }, { rounds: 5, warmUp: 1 });
  return time.large / time.small;
}

export default function tools() {
  const config = [
    directives.configs.recommended,
    { files: ['*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  ];
  const folder = createFolder({ '100.jsx': fileOf(100, PLAIN), '1000.jsx': fileOf(1000, PLAIN) });
  function migrate(count) {
    const args = [join(ROOT, 'dist/cli.js'), 'migrate', '--from', 'jsx', `${count}.jsx`];
    const { stdout } = spawnSync(process.execPath, args, { cwd: folder.path, encoding: 'utf8' });
    if (!stdout.includes('x-model')) throw new Error('Nothing was converted.');
  }
  function lint(count) {
    const [problem] = new Linter().verify(fileOf(count, WRITTEN), config, 'a.jsx');
    if (problem) throw new Error(problem.message);
  }
  try {
    return [
      atMost("10× the components: ESLint's `recommended`", growth(lint), 18),
      atMost('10× the components: `migrate --from jsx`', growth(migrate), 18),
    ];
  } finally {
    folder.remove();
  }
}
