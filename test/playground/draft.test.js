import { jest } from '@jest/globals';
import fc from 'fast-check';
import { PROJECT, projectOf, readSaved, RUNS } from './support.js';

const CURRENT = 'jsx-directives:playground:current';
const [a, b, c] = ['a', 'b', 'c'].map(projectOf);

let items, isFull, page;

const storage = {
  get length() {
    return items.size;
  },
  key: (index) => [...items.keys()][index] ?? null,
  getItem: (key) => items.get(key) ?? null,
  removeItem: (key) => void items.delete(key),
  setItem(key, value) {
    if (isFull) throw new DOMException('Full', 'QuotaExceededError');
    items.set(key, value);
  },
};

const provideStorage = (get) =>
  Object.defineProperty(globalThis, 'localStorage', { get, configurable: true });

/** A copy of the module, as after a reload or in another tab. */
function openPage() {
  jest.resetModules();
  return import('../../playground/src/share/draft.ts');
}

const previous = () => page.loadPreviousDrafts().map(({ project }) => project);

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
test('the saved version-1 drafts open whole', () => {
  const saved = readSaved('drafts/v1.json');
  items = new Map(Object.entries(saved.storage));
  expect(page.loadDraft()).toEqual(saved.project);
  expect(page.loadPreviousDrafts()).toEqual(saved.previous);
});

test('any project comes back whole', () => {
  fc.assert(
    fc.property(PROJECT, (project) => {
      expect(page.saveDraft(project)).toBe(true);
      expect(page.loadDraft()).toEqual(project);
    }),
    RUNS,
  );
});

test('editing goes on in the same draft after a reload', async () => {
  expect(page.loadDraft()).toBeUndefined();
  page.saveDraft(a);
  page = await openPage();
  expect(page.loadDraft()).toEqual(a);
  page.saveDraft(b);
  expect(page.loadDraft()).toEqual(b);
  expect(previous()).toEqual([]);
});

test('drafts set aside are listed once each, newest first', () => {
  page.setDraftAside();
  for (const project of [a, b, a, c]) {
    page.saveDraft(project);
    page.setDraftAside();
  }
  expect(page.loadDraft()).toBeUndefined();
  expect(previous()).toEqual([c, a, b]);
});

test("two tabs keep each other's work", async () => {
  page.saveDraft(a);
  const other = await openPage();
  other.loadDraft();
  other.saveDraft(b);
  page.saveDraft(c);
  expect(page.loadDraft()).toEqual(c);
  expect(previous()).toEqual([b]);
});

test.each([
  ['a newer version', JSON.stringify({ version: 2, savedAt: 1, project: a })],
  ['cut text', '{"version":1,"proj'],
  ['another shape', '{"version":1,"savedAt":1,"project":{}}'],
  ['null', 'null'],
])('a draft that cannot be read is kept, and saving goes on: %s', (_, text) => {
  page.saveDraft(a);
  const key = items.get(CURRENT);
  items.set(key, text);

  expect(page.loadDraft()).toBeUndefined();
  expect(page.saveDraft(b)).toBe(true);
  page.setDraftAside();
  expect(previous()).toEqual([b]);
  expect(items.get(key)).toBe(text);
});

test('full storage loses no draft', () => {
  page.saveDraft(a);
  isFull = true;
  expect(page.saveDraft(b)).toBe(false);
  expect(page.loadDraft()).toEqual(a);
  page.setDraftAside();
  isFull = false;
  expect(page.saveDraft(c)).toBe(true);
  expect(previous()).toEqual([a]);
});

test('blocked storage throws nothing', () => {
  provideStorage(() => {
    throw new DOMException('Blocked', 'SecurityError');
  });
  expect(page.loadDraft()).toBeUndefined();
  expect(page.saveDraft(a)).toBe(false);
  expect(page.setDraftAside()).toBeUndefined();
  expect(previous()).toEqual([]);
});

test('whatever happens next, a draft that was set aside stays', () => {
  const step = fc.tuple(fc.constantFrom('save', 'load', 'aside'), fc.constantFrom(a, b, c), fc.boolean());
  fc.assert(
    fc.property(fc.array(step, { size: 'medium' }), (steps) => {
      items.clear();
      const kept = [];
      let current;
      for (const [action, project, full] of steps) {
        isFull = full;
        if (action === 'save' && page.saveDraft(project)) current = project;
        if (action === 'load') expect(page.loadDraft()).toEqual(current);
        if (action === 'aside') {
          page.setDraftAside();
          if (current) kept.push(current);
          current = undefined;
        }
      }
      expect(new Set(previous())).toEqual(new Set(kept));
    }),
    RUNS,
  );
});
