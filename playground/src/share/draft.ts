/**
 * Each draft has a key of its own, and one more key names the current draft. So setting a draft aside needs
 * no free space, and one that cannot be read is simply left where it is. See docs/playground.md.
 */
import { isRecord, isSameProject, type Project, toProject } from './project.ts';

const VERSION = 1;
const CURRENT_KEY = 'jsx-directives:playground:current';
const DRAFT_PREFIX = 'jsx-directives:playground:draft:';

export interface Draft {
  project: Project;
  /** Milliseconds since 1970. */
  savedAt: number;
}

interface Entry {
  key: string;
  text: string;
}

/** What this page last loaded or saved. It overwrites nothing else, so tabs keep each other's work. */
let own: Entry | undefined;

/** The current draft, which later saves from this page replace. */
export function loadDraft(): Project | undefined {
  return withStorage(undefined, (storage) => {
    const current = readCurrent(storage);
    own = current;
    return current?.project;
  });
}

/** Makes the project the current draft. Returns false if storage is blocked or full. */
export function saveDraft(project: Project): boolean {
  return withStorage(false, (storage) => {
    const key = own && storage.getItem(own.key) === own.text ? own.key : newKey();
    const text = JSON.stringify({ version: VERSION, savedAt: Date.now(), project });
    storage.setItem(key, text);
    own = { key, text };
    storage.setItem(CURRENT_KEY, key);
    return true;
  });
}

/** Every readable draft but the current one, newest first. */
export function loadPreviousDrafts(): Draft[] {
  return withStorage([], (storage) =>
    readPrevious(storage)
      .sort((a, b) => b.savedAt - a.savedAt)
      .map(({ project, savedAt }) => ({ project, savedAt })),
  );
}

/** Moves the current draft into the previous ones, so that the next save starts a new draft. */
export function setDraftAside(): void {
  own = undefined;
  withStorage(undefined, (storage) => {
    const current = readCurrent(storage);
    if (!current) return;
    // Going back and forth between drafts would otherwise pile up copies.
    for (const { key, project } of readPrevious(storage)) {
      if (isSameProject(project, current.project)) storage.removeItem(key);
    }
    storage.removeItem(CURRENT_KEY);
  });
}

function withStorage<T>(fallback: T, action: (storage: Storage) => T): T {
  try {
    // Where storage is blocked, even reading this global throws.
    return action(localStorage);
  } catch {
    return fallback;
  }
}

// `crypto.randomUUID` is missing on plain HTTP, as when a phone opens the development server.
const newKey = () => DRAFT_PREFIX + crypto.getRandomValues(new Uint32Array(2)).join('-');

const readCurrent = (storage: Storage) => read(storage, storage.getItem(CURRENT_KEY));

function readPrevious(storage: Storage): (Draft & Entry)[] {
  const current = storage.getItem(CURRENT_KEY);
  return Array.from({ length: storage.length }, (_, index) => storage.key(index))
    .filter((key) => key !== current)
    .flatMap((key) => read(storage, key) ?? []);
}

function read(storage: Storage, key: string | null): (Draft & Entry) | undefined {
  if (!key?.startsWith(DRAFT_PREFIX)) return undefined;
  const text = storage.getItem(key) ?? '';
  const draft = parse(text);
  return draft && { ...draft, key, text };
}

function parse(text: string): Draft | undefined {
  let record: unknown;
  try {
    record = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!isRecord(record) || record.version !== VERSION || typeof record.savedAt !== 'number') return undefined;
  const project = toProject(record.project);
  return project && { project, savedAt: record.savedAt };
}
