// Installs the last commit. Each install fetches the development tools and builds, so CI leaves this out.
import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../support/package.js';
import { testInstall } from './installed.js';

const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: ROOT, encoding: 'utf8' }).trim();
const url = `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}#${commit}`;

describe('with npm', () => {
  testInstall('npm', () => url);
});

describe('with pnpm', () => {
  // For a git dependency, the name alone does not allow its build.
  testInstall('pnpm', () => url, {
    'pnpm-workspace.yaml': `allowBuilds:\n  'jsx-directives@${url}': true\n`,
  });
});
