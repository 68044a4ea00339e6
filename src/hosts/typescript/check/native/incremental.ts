/**
 * Has TypeScript check again only what an edit can affect, by keeping a .tsbuildinfo for it in our cache. It tells an edit
 * by the hash of the text that it gets, which is the lowered one. The project's own .tsbuildinfo is left to plain tsc.
 */
import { existsSync, statSync } from 'node:fs';
import { hashOf } from '../../../../node/hash.ts';
import { mayBeLowered } from '../files.ts';
import type { Session } from './api.ts';
import { configWith } from '../config-text.ts';
import type { Sources } from './sources.ts';

const OPTIONS = { noEmit: true, incremental: true, assumeChangesOnlyAffectDirectDependencies: false };

/**
 * TypeScript does not note that a file with JSX depends on the types of the JSX runtime, and so would miss a change in them.
 * A .tsbuildinfo is therefore used only while no declaration file or JSON file has changed, and not at all if the runtime is
 * one of the project's sources.
 */
interface Kept {
  text: string;
  libraries: string[];
  stamp: string;
}

const isOwnJsxRuntime = (path: string): boolean => mayBeLowered(path) && /jsx-(dev-)?runtime/.test(path);

const stampOf = (paths: string[]): string =>
  hashOf(paths.map((path) => existsSync(path) && statSync(path).ctimeMs));

export function makeIncremental(
  session: Session,
  configPath: string,
  sources: Sources,
  startsAfresh: boolean,
): void {
  const cache = sources.openCache<Kept>('build info');
  const kept = startsAfresh ? undefined : cache.find(configPath, '');
  const previous = kept && kept.stamp === stampOf(kept.libraries) ? kept.text : undefined;
  const tsBuildInfoFile = `${configPath}.check.tsbuildinfo`;

  const { read } = session;
  session.read = (fileName) => {
    if (fileName === configPath) return configWith(configPath, { ...OPTIONS, tsBuildInfoFile });
    return fileName === tsBuildInfoFile ? previous : read?.(fileName);
  };

  session.write = (fileName, written) => {
    const inputs = [...sources.inputs];
    if (fileName !== tsBuildInfoFile || inputs.some(isOwnJsxRuntime)) return;
    // A project that passed would next be judged by the times of its files, and perhaps not be read at all. One that is
    // marked as having errors is always read, which also brings back the compiler's own diagnostics.
    const text = JSON.stringify({ ...JSON.parse(written), errors: true });
    const libraries = inputs.filter((path) => !mayBeLowered(path));
    cache.add(configPath, '', { text, libraries, stamp: stampOf(libraries) });
  };
}
