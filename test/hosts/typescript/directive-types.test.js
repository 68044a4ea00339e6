// `check` on the typed fixtures. A comment with `^ TS2345` expects that error at the caret, in the line above.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useProjects } from './support.js';
import { ROOT } from '../../support/package.js';

const createProject = useProjects();

const expectedIn = (folder) =>
  readdirSync(join(ROOT, folder)).flatMap((file) =>
    readFileSync(join(ROOT, folder, file), 'utf8')
      .split('\n')
      .flatMap((line, index) => {
        const mark = /\^ (TS\d+(?: TS\d+)*)/.exec(line);
        return mark?.[1].split(' ').map((code) => `${file}(${index},${mark.index + 1}): error ${code}`) ?? [];
      }),
  );

/** Every function and type that the runtime declares, but for plain words that TypeScript's messages use too. */
const runtimeNames = readdirSync(join(ROOT, 'runtime'), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) => [
    ...readFileSync(join(ROOT, 'runtime', file), 'utf8').matchAll(
      /^(?:export )?(?:function|const|type|interface) (\w+)/gm,
    ),
  ])
  .map(([, name]) => name)
  .filter((name) => /[a-z][A-Z]/.test(name));

test.each([5, 6, 7].flatMap((version) => ['directives', 'dom'].map((name) => [version, name])))(
  'TypeScript %i reports the marked errors of %s and no others',
  (version, name) => {
    const folder = `test/types/${name}`;
    const project = createProject(version);
    project.copy(folder);
    const { output } = project.check('--pretty', 'false');

    const errors = output.split('\n').filter((line) => /^\S/.test(line));
    expect(errors.map((line) => line.replace(/(?<=error TS\d+):.*/, '')).sort()).toEqual(
      expectedIn(folder).sort(),
    );
    expect(runtimeNames.filter((name) => new RegExp(`\\b${name}\\b`).test(output))).toEqual([]);
    expect(output).not.toMatch(/^\S+ error TS\d+: No overload/m);
  },
  180_000,
);
