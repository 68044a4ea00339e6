/**
 * Has TypeScript check again only what an edit can affect, by keeping a .tsbuildinfo for it in our cache. It tells an edit
 * by the hash of the text that it gets, which is the lowered one. The project's own .tsbuildinfo is left to plain tsc.
 */
import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { hashOf } from '../../../../node/hash.ts';
import { readLeniently } from '../../../../node/source.ts';
import { DEPENDENCY } from '../../../../syntax/extensions.ts';
import { mayBeLowered } from '../files.ts';
import type { Session } from './api.ts';
import { configWith } from '../config-text.ts';
import type { Sources } from './sources.ts';

const OPTIONS = { noEmit: true, incremental: true, assumeChangesOnlyAffectDirectDependencies: false };

/**
 * TypeScript does not note that a file with JSX depends on the types of the JSX runtime, and so would miss a change in them.
 * A .tsbuildinfo is therefore used only while no file that may be part of those types has changed.
 */
interface Kept {
  text: string;
  jsxTypes: string[];
  /** Those, and the package.json files that led to them. Which of these TypeScript reads differs from run to run. */
  watched: string[];
  stamp: string;
}

/** What we read of a .tsbuildinfo. Its ids count from 1. */
interface BuildInfo {
  fileNames?: string[];
  fileIdsList?: number[][];
  referencedMap?: [fileId: number, listId: number][];
}

const AUGMENTATION = /\bdeclare\s+module\s*['"][^'"*]+['"]\s*\{/;

const mayAddToJsx = (path: string): boolean =>
  !DEPENDENCY.test(path) &&
  existsSync(path) &&
  (/jsx-(dev-)?runtime/.test(path) || AUGMENTATION.test(readLeniently(path)));

/** Declaration files, the project's own JSX runtime, its files that add to another module, and all that these import. */
function jsxTypesIn(
  { fileNames = [], fileIdsList = [], referencedMap }: BuildInfo,
  folder: string,
): string[] {
  const paths = fileNames.map((name) => resolve(folder, name));
  const lists = new Map(referencedMap);
  const ids = new Set(paths.flatMap((path, index) => (mayAddToJsx(path) ? index + 1 : [])));
  for (const id of ids) for (const imported of fileIdsList[(lists.get(id) ?? 0) - 1] ?? []) ids.add(imported);
  return paths.filter((path, index) => !mayBeLowered(path) || ids.has(index + 1)).sort();
}

const stampOf = (paths: string[]): string =>
  hashOf(paths.map((path) => existsSync(path) && statSync(path).ctimeMs));

/** Gives a function that tells, after the build, whether it must be made afresh: a file has joined or left the types of JSX. */
export function makeIncremental(
  session: Session,
  configPath: string,
  sources: Sources,
  startsAfresh: boolean,
): () => boolean {
  const cache = sources.openCache<Kept>('build info');
  const kept = startsAfresh ? undefined : cache.find(configPath, '');
  const previous = kept && kept.stamp === stampOf(kept.watched) ? kept.text : undefined;
  const tsBuildInfoFile = `${configPath}.check.tsbuildinfo`;

  let isDoubtful = false;
  const { read } = session;
  session.read = (fileName) => {
    if (fileName === configPath) return configWith(configPath, { ...OPTIONS, tsBuildInfoFile });
    return fileName === tsBuildInfoFile ? previous : read?.(fileName);
  };

  session.write = (fileName, written) => {
    if (fileName !== tsBuildInfoFile) return;
    const info = JSON.parse(written) as BuildInfo;
    // A project that passed would next be judged by the times of its files, and perhaps not be read at all. One that is
    // marked as having errors is always read, which also brings back the compiler's own diagnostics.
    const text = JSON.stringify({ ...info, errors: true });
    const jsxTypes = jsxTypesIn(info, dirname(configPath));
    const watched = [...new Set([...jsxTypes, ...[...sources.inputs].filter((path) => !mayBeLowered(path))])];
    isDoubtful = !!previous && jsxTypes.join() !== kept?.jsxTypes.join();
    if (!isDoubtful) cache.add(configPath, '', { text, jsxTypes, watched, stamp: stampOf(watched) });
  };
  return () => isDoubtful;
}
