/** Opens a project's program over its lowered files. */
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { readProjectOptions } from '../../options.ts';
import { createLower, isScript, type LoweredFiles } from '../files.ts';
import type { Config, Program, Session, Snapshot } from './api.ts';
import { type Cache, openCache } from './cache.ts';

export interface OpenProgram {
  program: Program;
  fileNames: string[];
  files: LoweredFiles;
  /** The lowered text, as TypeScript takes it. */
  fileSystem: unknown;
  cache: Cache;
}

export async function openProgram({ native, api }: Session, config: Config): Promise<OpenProgram> {
  const createPrograms = [
    {
      rootFiles: config.fileNames,
      // The API would read a referenced project's sources, as an editor does; tsc reads its declarations.
      compilerOptions: { ...config.options, disableSourceOfProjectReferenceRedirect: true },
      options: { projectReferences: config.projectReferences },
    },
  ];
  const programOf = (snapshot: Snapshot): Program => snapshot.operation.createdPrograms[0] as Program;
  const tracked = readProjectOptions(config.options.configFilePath);
  const cache = openCache(config.options.configFilePath, tracked);
  const lower = createLower(tracked.options, config.options, cache.files);
  const files: LoweredFiles = new Map();
  const layer: [string, string][] = [];
  const seen = new Set<string>();

  /** Whether any text changed. */
  function lowerNew(fileNames: string[]): boolean {
    const before = layer.length;
    for (const fileName of fileNames) {
      if (seen.has(fileName) || !isScript(fileName)) continue;
      seen.add(fileName);
      const file = lower(fileName, readText(fileName));
      if (file) files.set(fileName, file);
      if (file?.lowering) layer.push([fileName, file.lowering.code]);
    }
    return layer.length > before;
  }

  // While we lower, TypeScript parses the libraries, which later snapshots share. The pause lets the request out.
  const preloading = cache.files.size === 0 ? api.createSnapshot({ createPrograms }) : undefined;
  if (preloading) await setTimeout(2);
  try {
    lowerNew(config.fileNames);
  } finally {
    await preloading;
  }

  // An import can bring in a file that the project does not list, and lowering can add imports.
  for (;;) {
    const fileSystem = native.createFileSystemLayer(layer);
    const program = programOf(await api.createSnapshot({ createPrograms, fileSystem }));
    const fileNames = await program.getSourceFileNames();
    if (lowerNew(fileNames)) continue;
    return { program, fileNames, files, fileSystem, cache };
  }
}

/** Decodes as tsc does. A file that cannot be read is for tsc to report. */
function readText(fileName: string): string {
  try {
    const bytes = readFileSync(fileName);
    return new TextDecoder({ fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)]).decode(bytes);
  } catch {
    return '';
  }
}
