/** What is open, where it came from, and when it becomes the visitor's draft. */
import { EXAMPLES } from '../examples/index.ts';
import { deleteDraft, hasUnsaved, keepDraft, loadDraft, saveDraft, setDraftAside } from '../share/draft.ts';
import { decodeLink, encodeLink, LinkError } from '../share/link.ts';
import { isSameProject, type Project } from '../share/project.ts';

export interface Notice {
  text: string;
  isError?: boolean;
  /** A draft to offer the way back to. */
  draft?: Project;
  /** A link for the visitor to copy. */
  link?: string;
}

export interface Workspace {
  project: Project;
  /** `draft`, `link`, or `example:` and an id. */
  origin: string;
  /** Goes up when other code is opened. */
  revision: number;
  notice?: Notice;
}

const isSame = (project: Project, other?: Project) => !!other && isSameProject(project, other);

function opened(project: Project, origin: string, revision: number): Workspace {
  // The editor reads every line break as \n, and offsets must agree with it.
  return {
    project: { ...project, code: project.code.replace(/\r\n?/g, '\n') },
    origin,
    revision,
  };
}

function explain(error: unknown): Notice {
  if (!(error instanceof LinkError)) throw error;
  return { text: error.message, isError: true };
}

function fromAddress(revision: number): Workspace {
  const draft = loadDraft();
  let notice: Notice | undefined;
  try {
    if (location.hash) {
      const project = decodeLink(location.hash.slice(1));
      return opened(project, isSame(project, draft) ? 'draft' : 'link', revision);
    }
  } catch (error) {
    notice = explain(error);
  }
  const asked = EXAMPLES.find(({ id }) => id === new URLSearchParams(location.search).get('example'));
  if (draft && !asked) return { ...opened(draft, 'draft', revision), notice };
  const { id, project } = asked ?? (EXAMPLES[0] as (typeof EXAMPLES)[number]);
  return { ...opened(project, `example:${id}`, revision), notice };
}

/** With `isStep`, Back leads to what was open. */
function setAddress(rest: string, isStep = false): void {
  if (location.search + location.hash !== rest)
    history[isStep ? 'pushState' : 'replaceState'](null, '', location.pathname + rest);
}

let state = fromAddress(0);
const listeners = new Set<() => void>();

function set(next: Workspace): void {
  state = next;
  for (const listener of listeners) listener();
}

addEventListener('popstate', () => set(fromAddress(state.revision + 1)));
addEventListener('beforeunload', (event) => hasUnsaved() && event.preventDefault());
addEventListener('storage', ({ key, newValue }) => {
  if (newValue !== null) keepDraft(key);
  set({ ...state });
});

export const getWorkspace = (): Workspace => state;
export const notify = (notice?: Notice): void => set({ ...state, notice });

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function edit(project: Project): void {
  let notice = state.notice?.link ? undefined : state.notice;
  if (state.origin !== 'draft') {
    const draft = loadDraft();
    setDraftAside();
    notice = draft && { text: 'This is now your draft. Your earlier one is kept under Drafts.', draft };
  }
  saveDraft(project);
  setAddress('', state.origin === 'link');
  set({ ...state, project, origin: 'draft', notice });
}

export function openExample(id: string): void {
  const example = EXAMPLES.find((each) => each.id === id);
  if (!example) return;
  // Going through the examples is one step.
  setAddress(`?example=${encodeURIComponent(id)}`, !state.origin.startsWith('example:'));
  set(opened(example.project, `example:${id}`, state.revision + 1));
}

export function openDraft(project: Project): void {
  if (!isSame(project, loadDraft())) {
    setDraftAside(project);
    saveDraft(project);
  }
  setAddress('', true);
  set(opened(project, 'draft', state.revision + 1));
}

export function removeDraft(draft: Project): void {
  deleteDraft(draft);
  const next = state.origin === 'draft' && !loadDraft() ? fromAddress(state.revision + 1) : state;
  set({ ...next, notice: { text: 'The draft is deleted.', draft } });
}

/** Puts the link in the address bar and on the clipboard. True if it was copied. */
export async function share(): Promise<boolean> {
  try {
    setAddress(`#${encodeLink(state.project)}`);
  } catch (error) {
    notify(explain(error));
    return false;
  }
  try {
    await navigator.clipboard.writeText(location.href);
    return true;
  } catch {
    notify({ text: 'Copy this link:', link: location.href });
    return false;
  }
}
