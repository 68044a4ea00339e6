/**
 * Keeps what the compiler made of a project's files from one process to the next. All results of one kind are in one
 * file, as a file for each would cost a good part of what it saves. A cache that is damaged, or cannot be read or
 * written, costs only time.
 */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers';
import { deserialize, serialize } from 'node:v8';
import writeFileAtomic from 'write-file-atomic';
import type { CustomDirective, ResolvedOptions } from '../compiler/index.ts';
import { findAbove } from './ancestors.ts';
import { hashOf } from './hash.ts';
import { BUILD, parserVersion } from './version.ts';

const FOLDER = '.cache/jsx-directives';
const MAX_BYTES = 100_000_000;
const CHECKSUM_BYTES = 32;
const QUIET_MS = 2000;

/** By the file's path. */
type Entries<Value> = Map<string, { source: string; value: Value }>;

export interface Cache<Value> {
  /** The value that was added for this text of the file. */
  find(file: string, source: string): Value | undefined;
  add(file: string, source: string, value: Value): void;
  /** `make` must use the options that it is given. */
  findOrMake(file: string, source: string, make: (options: ResolvedOptions) => Value): Value;
}

/** `kind` must name all that a value depends on, besides the options and its file's name and text. */
export function openCache<Value>(options: ResolvedOptions, root: string, ...kind: unknown[]): Cache<Value> {
  const [packages] = options.cache ? findAbove(join(root, 'package.json'), 'node_modules') : [];
  if (!packages)
    return { find: () => undefined, add() {}, findOrMake: (_file, _source, make) => make(options) };

  const path = () => join(packages, FOLDER, hashOf(BUILD, parserVersion(), options, root, kind));
  let loaded: Entries<Value> | undefined;
  const entries = (): Entries<Value> => (loaded ??= read(path()));
  const save = (): void => write(path(), entries());

  function find(file: string, source: string): Value | undefined {
    const entry = entries().get(file);
    return entry?.source === source ? entry.value : undefined;
  }

  function add(file: string, source: string, value: Value): void {
    entries().set(file, { source, value });
    saveLater(save);
  }

  function makeAndAdd(file: string, source: string, make: (options: ResolvedOptions) => Value): Value {
    // A custom directive runs the user's functions and looks at the disk, so a file that uses one is never kept.
    let isPure = true;
    const directives = options.directives.map((directive): CustomDirective => ({
      ...directive,
      apply(...args) {
        isPure = false;
        return directive.apply(...args);
      },
    }));
    const value = make(directives.length > 0 ? { ...options, directives } : options);
    if (isPure) add(file, source, value);
    return value;
  }

  return {
    find,
    add,
    findOrMake: (file, source, make) => find(file, source) ?? makeAndAdd(file, source, make),
  };
}

const pending = new Set<() => void>();
let timer: NodeJS.Timeout | undefined;

/** Saves when the process exits, or after a quiet time, as a dev server may never exit in good order. */
function saveLater(save: () => void): void {
  if (pending.size === 0) process.on('exit', savePending);
  pending.add(save);
  timer = timer?.refresh() ?? setTimeout(savePending, QUIET_MS).unref();
}

function savePending(): void {
  process.off('exit', savePending);
  for (const save of pending) save();
  pending.clear();
}

const checksumOf = (bytes: Buffer): Buffer => createHash('sha256').update(bytes).digest();

function read<Value>(path: string): Entries<Value> {
  try {
    const bytes = fs.readFileSync(path);
    const body = bytes.subarray(CHECKSUM_BYTES);
    return new Map(checksumOf(body).equals(bytes.subarray(0, CHECKSUM_BYTES)) ? deserialize(body) : []);
  } catch {
    return new Map();
  }
}

/** The write is atomic, so that another process reads either the old file or the new one. */
function write(path: string, entries: Entries<unknown>): void {
  const kept = [...entries].filter(([file]) => fs.existsSync(file));
  if (kept.length === 0) return;
  try {
    const body = serialize(kept);
    fs.mkdirSync(dirname(path), { recursive: true });
    writeFileAtomic.sync(path, Buffer.concat([checksumOf(body), body]), { fsync: false });
    trim(dirname(path));
  } catch {
    // The folder is read-only, or another process has just trimmed it.
  }
}

/** Removes the files that were written longest ago, until the rest fit. */
function trim(folder: string): void {
  const files = fs.readdirSync(folder).map((name) => ({ name, stats: fs.statSync(join(folder, name)) }));
  let total = 0;
  for (const { name, stats } of files.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
    total += stats.size;
    if (total > MAX_BYTES) fs.rmSync(join(folder, name), { force: true });
  }
}
