// `jsx-directives check` against the libraries' own types.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../support/package.js';
import { createScenesProject, STYLES } from './support.js';

const TYPESCRIPT = { 6: 'node_modules/typescript', 7: 'test/toolchains/typescript7/node_modules/typescript' };

async function check(style, version, files) {
  const project = createScenesProject(style);
  try {
    symlinkSync(join(ROOT, TYPESCRIPT[version]), join(project.path, 'node_modules/typescript'), 'junction');
    if (files)
      project.write({
        'tsconfig.json': JSON.stringify({ ...JSON.parse(project.read('tsconfig.json')), files }),
      });
    const { status, output } = await project.attempt([
      'node',
      'node_modules/jsx-directives/dist/cli.js',
      'check',
    ]);
    return { status, output, source: files && project.read(files[0]) };
  } finally {
    await project.remove();
  }
}

test.each(STYLES)('the scenes type-check, with shadcn/ui in the %s style', async (style) => {
  expect(await check(style, 7)).toEqual({ status: 0, output: '' });
});

test.each([6, 7])(
  'TypeScript %i gives the spelling for wrappers that value and onChange do not drive',
  async (version) => {
    const { output, source } = await check('radix', version, ['wrappers/uses.tsx']);
    const lines = source.split('\n');
    const expected = lines.flatMap((line, index) => {
      const [, spelling] = /\/\/ Write (.*)/.exec(line) ?? [];
      return spelling ? `${index + 1} ${spelling}` : [];
    });
    const reports = output.split('\n').filter((line) => /^\S/.test(line));
    const found = reports.flatMap((report) => {
      const [, line, spelling] = /uses\.tsx\((\d+),.* Write (.*) in place of x-model/.exec(report) ?? [];
      return spelling ? `${line} ${spelling}` : [];
    });
    expect(expected.length).toBeGreaterThan(0);
    expect(found).toEqual(expected);
    // A wrong binding may have type errors too, but no other line has.
    const isExpected = (report) => /\/\/ Write/.test(lines[/uses\.tsx\((\d+),/.exec(report)?.[1] - 1]);
    expect(reports.filter((report) => !isExpected(report))).toEqual([]);
  },
);
