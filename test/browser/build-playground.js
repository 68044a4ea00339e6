// Jest's global set-up. Vite runs one build of a project at a time, so the test files share one.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function buildPlayground() {
  const folder = (process.env.BUILT_PLAYGROUND = mkdtempSync(join(tmpdir(), 'jsx-directives-playground-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  execFileSync(
    process.execPath,
    ['node_modules/vite/bin/vite.js', 'build', 'playground', '--outDir', folder],
    {
      cwd: new URL('../..', import.meta.url),
      env: { ...process.env, NODE_ENV: 'production' },
      stdio: 'pipe',
    },
  );
}
