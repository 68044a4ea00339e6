/**
 * Each draft has a key of its own, and one more key names the draft that was saved last. A tab also keeps a copy of its
 * own draft, so that no other tab can take it away. See docs/playground.md.
 */
import { isRecord, isSameProject, type Project, toProject } from './project.ts';

const VERSION = 1;
const CURRENT_KEY = 'jsx-directives:playground:current';
const DRAFT_PREFIX = 'jsx-directives:playground:draft:';
const TAB_KEY = 'jsx-directives:playground:tab';

export interface Draft {
  project: Project;
  /** Milliseconds since 1970. */
  savedAt: number;
}

interface Entry extends Draft {
  key: string;
  /** What this tab last read or wrote under the key. It overwrites nothing else, so tabs keep each other's work. */
  text: string | null;
  /** That text holds this very project. */
  isSaved: boolean;
}

let own: Entry | undefined =
  readTab() ?? withStorage(undefined, (storage) => read(storage, storage.getItem(CURRENT_KEY)));
/** Drafts that were set aside while storage refused them. */
let unsaved: Entry[] = [];
writeTab();

/** This tab's draft, which later saves replace. A new tab starts with the one that was saved last. */
export const loadDraft = (): Project | undefined => own?.project;

/** Whether the browser has refused a draft, which then lasts only as long as the tab. */
export const hasUnsaved = (): boolean => unsaved.length > 0 || own?.isSaved === false;

export function saveDraft(project: Project): void {
  own = store({ key: newKey(), text: null, ...own, project, savedAt: Date.now(), isSaved: false });
  const { key, isSaved } = own;
  if (isSaved) withStorage(undefined, (storage) => storage.setItem(CURRENT_KEY, key));
  unsaved = unsaved.map(store).filter(({ isSaved }) => !isSaved);
  writeTab();
}

/** Every readable draft once, newest first. */
export function listDrafts(): Draft[] {
  return [
    ...withStorage([], readAll).filter(({ key, text }) => key !== own?.key || text !== own.text),
    ...unsaved,
    ...(own ? [own] : []),
  ]
    .sort((a, b) => b.savedAt - a.savedAt)
    .filter(
      ({ project }, index, all) => all.findIndex((each) => isSameProject(each.project, project)) === index,
    )
    .map(({ project, savedAt }) => ({ project, savedAt }));
}

/** Has the next save start a new draft, or go on with the stored one that holds `next`. */
export function setDraftAside(next?: Project): void {
  const last = own && store(own);
  if (last?.isSaved === false) unsaved.push(last);
  own = next && [...unsaved, ...withStorage([], readAll)].find(({ project }) => isSameProject(project, next));
  unsaved = unsaved.filter((entry) => entry !== own);
  writeTab();
}

export function deleteDraft(deleted: Project): void {
  const isKept = ({ project }: Draft): boolean => !isSameProject(project, deleted);
  withStorage(undefined, (storage) => {
    for (const entry of readAll(storage)) if (!isKept(entry)) storage.removeItem(entry.key);
  });
  // There may be room for the others now.
  unsaved = unsaved
    .filter(isKept)
    .map(store)
    .filter(({ isSaved }) => !isSaved);
  own = own && isKept(own) ? store(own) : undefined;
  writeTab();
}

/** Call it when another tab has written a key. If that was the key of our draft, ours moves to a new one. */
export function keepDraft(key: string | null): void {
  if (key !== own?.key) return;
  own = store(own);
  writeTab();
}

function textOf({ savedAt, project }: Draft): string {
  return JSON.stringify({ version: VERSION, savedAt, project });
}

/** Gives the entry as it is if storage is blocked or full. */
function store(entry: Entry): Entry {
  return withStorage(entry, (storage) => {
    const [found, text] = [storage.getItem(entry.key), textOf(entry)];
    const key = found === null || found === entry.text ? entry.key : newKey();
    if (found !== text) storage.setItem(key, text);
    return { ...entry, key, text, isSaved: true };
  });
}

function readTab(): Entry | undefined {
  try {
    const { key, text, latest } = JSON.parse(sessionStorage.getItem(TAB_KEY) ?? '');
    const draft = parse(latest);
    // Another tab may have overwritten it while this one was not listening.
    return draft && store({ ...draft, key, text, isSaved: false });
  } catch {
    return undefined;
  }
}

function writeTab(): void {
  try {
    // An old copy must not outlive a write that fails.
    sessionStorage.removeItem(TAB_KEY);
    if (own)
      sessionStorage.setItem(TAB_KEY, JSON.stringify({ key: own.key, text: own.text, latest: textOf(own) }));
  } catch {
    // After a reload, the tab then gets the draft that was saved last.
  }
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
function newKey(): string {
  return DRAFT_PREFIX + crypto.getRandomValues(new Uint32Array(2)).join('-');
}

const readAll = (storage: Storage): Entry[] =>
  Array.from({ length: storage.length }, (_, index) => storage.key(index)).flatMap(
    (key) => read(storage, key) ?? [],
  );

function read(storage: Storage, key: string | null): Entry | undefined {
  if (!key?.startsWith(DRAFT_PREFIX)) return undefined;
  const text = storage.getItem(key) ?? '';
  const draft = parse(text);
  return draft && { ...draft, key, text, isSaved: true };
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
