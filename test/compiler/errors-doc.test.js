import { spawnSync } from 'node:child_process';

test('docs/errors.md is what the catalogue gives', () => {
  const { status, stderr } = spawnSync(process.execPath, ['scripts/errors-doc.js', '--check'], {
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});
