import { jest } from '@jest/globals';
import fc from 'fast-check';
import { PROJECT, projectOf, readSaved, RUNS } from './support.js';

const CURRENT = 'jsx-directives:playground:current';
const [a, b, c] = ['a', 'b', 'c'].map(projectOf);

let items, isFull, page, session;

const storageOf = (map, isRefused = () => false) => ({
  get length() {
    return map().size;
  },
  key: (index) => [...map().keys()][index] ?? null,
  getItem: (key) => map().get(key) ?? null,
  removeItem: (key) => void map().delete(key),
  setItem(key, value) {
    if (isRefused()) throw new DOMException('Full', 'QuotaExceededError');
    map().set(key, value);
  },
});

const storage = storageOf(
  () => items,
  () => isFull,
);
globalThis.sessionStorage = storageOf(() => session);

const provideStorage = (get) =>
  Object.defineProperty(globalThis, 'localStorage', { get, configurable: true });

/** A copy of the module: in a new tab, or after a reload of the one that has this session. */
function openPage(own = new Map()) {
  session = own;
  jest.resetModules();
  return import('../../playground/src/share/draft.ts');
}

const listed = () => page.listDrafts().map(({ project }) => project);

beforeEach(async () => {
  items = new Map();
  isFull = false;
  provideStorage(() => storage);
  let now = 0;
  jest.spyOn(Date, 'now').mockImplementation(() => ++now);
  page = await openPage();
});

afterEach(() => jest.restoreAllMocks());

// Visitors have drafts like these. If this fails, mend the code and leave the file alone.
test('the saved version-1 drafts open whole', async () => {
  const saved = readSaved('drafts/v1.json');
  items = new Map(Object.entries(saved.storage));
  page = await openPage();
  expect(page.loadDraft()).toEqual(saved.project);
  expect(page.listDrafts().slice(1)).toEqual(saved.previous);
});

test('any project comes back whole', () =>
  fc.assert(
    fc.asyncProperty(PROJECT, async (project) => {
      page.saveDraft(project);
      page = await openPage();
      expect(page.loadDraft()).toEqual(project);
    }),
    RUNS,
  ));

test('editing goes on in the same draft on a later visit', async () => {
  expect(page.loadDraft()).toBeUndefined();
  page.saveDraft(a);
  page = await openPage();
  page.saveDraft(b);
  expect(listed()).toEqual([b]);
});

test('drafts set aside are listed once each, newest first, and one that is opened again goes on', () => {
  for (const project of [a, b, a]) {
    page.saveDraft(project);
    page.setDraftAside();
  }
  expect(page.loadDraft()).toBeUndefined();
  expect(listed()).toEqual([a, b]);
  page.setDraftAside(b);
  page.saveDraft(c);
  expect(listed()).toEqual([c, a]);
  page.deleteDraft(a);
  expect(listed()).toEqual([c]);
});

test('a tab that missed the edit of another still has its own draft after a reload', async () => {
  page.saveDraft(a);
  const first = session;
  (await openPage()).saveDraft(b);
  page = await openPage(first);
  expect(page.loadDraft()).toEqual(a);
  page.saveDraft(c);
  expect(listed()).toEqual([c, b]);
});

test.each([
  ['a newer version', JSON.stringify({ version: 2, savedAt: 1, project: a })],
  ['cut text', '{"version":1,"proj'],
  ['another shape', '{"version":1,"savedAt":1,"project":{}}'],
  ['null', 'null'],
])('a draft that cannot be read is kept, and saving goes on: %s', async (_, text) => {
  page.saveDraft(a);
  const key = items.get(CURRENT);
  items.set(key, text);

  page = await openPage();
  expect(page.loadDraft()).toBeUndefined();
  page.saveDraft(b);
  expect(listed()).toEqual([b]);
  expect(items.get(key)).toBe(text);
});

test('blocked storage throws nothing, and the drafts last as long as the tab', () => {
  provideStorage(() => {
    throw new DOMException('Blocked', 'SecurityError');
  });
  page.saveDraft(a);
  page.setDraftAside();
  page.saveDraft(b);
  expect([page.hasUnsaved(), listed()]).toEqual([true, [b, a]]);
});

test('whatever happens next, a draft that was set aside stays, and is stored once there is room', () => {
  const step = fc.tuple(fc.constantFrom('save', 'aside'), fc.constantFrom(a, b, c), fc.boolean());
  return fc.assert(
    fc.asyncProperty(fc.array(step, { size: 'medium' }), async (steps) => {
      items.clear();
      page = await openPage();
      const kept = new Set();
      let current;
      for (const [action, project, full] of [...steps, ['aside', a, true], ['save', a, false]]) {
        isFull = full;
        if (action === 'aside' && current) kept.add(current);
        current = action === 'save' ? project : undefined;
        if (current) page.saveDraft(current);
        else page.setDraftAside();
        expect(page.loadDraft()).toEqual(current);
      }
      expect(page.hasUnsaved()).toBe(false);
      page = await openPage();
      for (const project of kept.add(a)) expect(listed()).toContainEqual(project);
    }),
    RUNS,
  );
});
