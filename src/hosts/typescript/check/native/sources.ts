/** Lowers a project's files as TypeScript asks for them. */
import { readLeniently } from '../../../../node/source.ts';
import { readProjectOptions } from '../../options.ts';
import { createLower, type LoweredFiles, mayBeLowered } from '../files.ts';
import type { CompilerOptions, Session } from './api.ts';
import { openCache } from './cache.ts';

export interface Sources {
  files: LoweredFiles;
  /** All that TypeScript has read. */
  inputs: Set<string>;
  /** Call it once the program is loaded. It throws what lowering threw, which cannot pass through TypeScript. */
  finish(): void;
}

export function serveSources(session: Session, options: CompilerOptions): Sources {
  const tracked = readProjectOptions(options.configFilePath);
  const cache = openCache(options.configFilePath, tracked);
  const lower = createLower(tracked.options, options, cache.files);
  const files: LoweredFiles = new Map();
  const inputs = new Set<string>();
  const faults: unknown[] = [];

  session.read = (fileName) => {
    inputs.add(fileName);
    if (!mayBeLowered(fileName)) return undefined;
    try {
      const file = lower(fileName, readLeniently(fileName));
      if (file) files.set(fileName, file);
      return file?.lowering?.code;
    } catch (error) {
      faults.push(error);
      return undefined;
    }
  };

  function finish(): void {
    if (faults.length > 0) throw faults[0];
    cache.save(files);
  }
  return { files, inputs, finish };
}
