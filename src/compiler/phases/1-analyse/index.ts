/** Phase 1: finds out which features each element uses. */
import type * as t from '@babel/types';
import { closest, lastName, type Path } from '../../../syntax/ast.ts';
import { isElement } from '../../../syntax/jsx.ts';
import type { Use } from '../../core/feature.ts';
import { File, type FileSettings } from '../../core/file.ts';
import type { ResolvedOptions } from '../../core/options.ts';
import { FEATURES } from '../../features/index.ts';
import { checkMisspellings } from './misspellings.ts';
import { readUses } from './uses.ts';

const outermostFirst = (a: Use, b: Use): number => FEATURES.indexOf(a.feature) - FEATURES.indexOf(b.feature);

/** Surveys a file and reads its built-in directives, which is enough to resolve every name in it. */
export function readDirectives(
  program: t.Program,
  options: ResolvedOptions,
  settings: Omit<FileSettings, 'watched'>,
): File {
  const watched = new Set(FEATURES.flatMap((feature) => [...(feature.watches?.(program) ?? [])]));
  const file = new File(program, options, { ...settings, watched });
  for (const path of file.survey.jsx) {
    const uses = isElement(path) && readUses(file, path);
    if (uses) file.uses.set(path.node, uses.sort(outermostFirst));
  }
  return file;
}

/** Lets the other features find their uses. They come second, as a directive's alias can shadow an imported name. */
export function analyseFeatures(file: File): void {
  for (const feature of FEATURES) feature.analyse?.(file);
  checkMisspellings(file);
  for (const uses of file.uses.values()) if (uses.length > 1) uses.sort(outermostFirst);
  file.names.areMocked =
    file.survey.identifiers.has('jest') &&
    file.survey.jsx.some((path) => file.uses.has(path.node) && closest(path, isJestMock));
}

const isJestMock = ({ node }: Path): boolean =>
  node.type === 'CallExpression' && lastName(node.callee) === 'mock';
