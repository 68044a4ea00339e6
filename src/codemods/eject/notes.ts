/** What is left for the user to do after an eject. */
import { dependsOn } from '../../node/ancestors.ts';
import type { RuntimeFile } from './runtime/file.ts';

const MENTION = /['"]jsx-directives(\/[\w/-]*)?['"]/;
const RUNTIME = /['"]jsx-directives\/runtime(\/react)?['"]/;
const MOST_LISTED = 10;

export function notesOf(results: Map<string, string>, runtime: RuntimeFile | undefined): string[] {
  const notes = runtime ? runtimeNotes(runtime) : [];
  const matching = (pattern: RegExp): string[] =>
    [...results].flatMap(([path, code]) => (pattern.test(code) ? path : []));
  if (!runtime && matching(RUNTIME).length > 0) {
    return ['Helpers still come from jsx-directives/runtime. To uninstall the package, add --runtime-file.'];
  }
  const left = matching(MENTION);
  if (left.length > 0) notes.push(`Before you uninstall the package, remove it from: ${listOf(left)}.`);
  return notes;
}

export function fieldNotes(files: Set<string>): string[] {
  const change =
    'which do not pick up an edit made before hydration, and whose checkboxes a form reset can clear';
  return files.size > 0 ? [`Some x-model became plain React fields, ${change}: ${listOf([...files])}.`] : [];
}

function listOf(paths: string[]): string {
  const more = paths.length > MOST_LISTED ? ` and ${paths.length - MOST_LISTED} more` : '';
  return paths.slice(0, MOST_LISTED).join(', ') + more;
}

function runtimeNotes(runtime: RuntimeFile): string[] {
  const { path } = runtime.file;
  const missing = runtime.missing();
  if (missing.length === 0) return [];
  const helpers = missing.filter(({ name }) => runtime.isRequested(name)).map(({ name }) => name);
  const notes = [`Helpers for ${path}: ${helpers.sort().join(', ')}.`];
  if (missing.some(({ from }) => from === 'classnames') && !dependsOn(path, 'classnames')) {
    notes.push(`${path} imports classnames, which came with jsx-directives. Run: npm install classnames`);
  }
  return notes;
}
