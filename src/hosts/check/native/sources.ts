/** Lowers a project's files as TypeScript asks for them. */
import { dirname } from 'node:path';
import { openCache } from '../../../node/cache.ts';
import { readLeniently } from '../../../node/source.ts';
import { readProjectOptions } from '../../../typescript/options.ts';
import { createLower, type LoweredFiles, mayBeLowered } from '../files.ts';
import type { CompilerOptions, Session } from './api.ts';

export interface Sources {
  files: LoweredFiles;
  /** All that TypeScript has read. */
  inputs: Set<string>;
  /** Call it once the program is loaded. It throws what lowering threw, which cannot pass through TypeScript. */
  finish(): void;
}

export function serveSources(session: Session, options: CompilerOptions): Sources {
  const { configFilePath } = options;
  const ours = readProjectOptions(configFilePath).options;
  const root = configFilePath ? dirname(configFilePath) : process.cwd();
  const lower = createLower(ours, options, openCache(ours, root, 'lowered for types', configFilePath));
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
  }
  return { files, inputs, finish };
}
