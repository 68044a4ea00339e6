// Stock tsc against the built declarations. A wrong use is marked @ts-expect-error, which fails if it is accepted.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../support/package.js';

const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');

test('tsc infers the rows of <For>, and tells right uses of the tags from wrong ones', () => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [TSC, '-p', 'test/types/tags'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: '' });
}, 180_000);
