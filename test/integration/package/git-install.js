// Installs the last commit. Each install fetches the development tools and builds, so CI leaves this out.
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../support/package.js';
import { testInstall } from './installed.js';

const url = `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`;

describe('with npm', () => {
  testInstall('npm', () => url);
});

describe('with pnpm', () => {
  testInstall(
    'pnpm',
    () => url,
    () => ({ 'pnpm-workspace.yaml': 'onlyBuiltDependencies:\n  - jsx-directives\n' }),
  );
});
