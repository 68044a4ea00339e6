/** Has the project's own ESLint or Biome put a file's imports in the order that it wants. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as Eslint from 'eslint';
import { dependsOn, packageRootOf } from '../../node/ancestors.ts';
import { runCommand } from './format.ts';

/** The rules of eslint-plugin-import and its forks, simple-import-sort, perfectionist and ESLint itself. */
const ORDER_RULES = /(^|\/)(order|imports|sort-(named-)?imports|no-duplicates|newline-after-import)$/;

const importsOf = (code: string): string => String(code.match(/^import\b[^'"]*['"].*/gm));

/** Throws if the tool fails. */
export async function orderImports(code: string, original: string, path: string): Promise<string> {
  if (importsOf(code) === importsOf(original)) return code;
  const file = resolve(path);
  const args = ['check', '--write', '--linter-enabled=false', '--formatter-enabled=false'];
  const ordered = runCommand('@biomejs/biome', [...args, '--stdin-file-path'], code, file) || code;
  return dependsOn(file, 'eslint') ? fixWithEslint(ordered, file) : ordered;
}

const linters = new Map<string, Eslint.ESLint>();

async function fixWithEslint(code: string, filePath: string): Promise<string> {
  const cwd = packageRootOf(filePath) as string;
  if (!linters.has(cwd)) {
    // Under CI, typescript-eslint would read the file from the disk, and not take our text.
    process.env.TSESTREE_SINGLE_RUN = 'false';
    const { ESLint, loadESLint } = createRequire(filePath)('eslint') as typeof Eslint;
    const Linter = ((await loadESLint?.()) ?? ESLint) as typeof ESLint;
    linters.set(cwd, new Linter({ cwd, fix: ({ ruleId }) => ORDER_RULES.test(ruleId ?? '') }));
  }
  const [result] = (await linters.get(cwd)?.lintText(code, { filePath })) ?? [];
  return result?.output ?? code;
}
