import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from '@babel/parser';
import { transform } from '../../src/index.ts';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...readdirSync('examples')
    .map((name) => `examples/${name}/README.md`)
    .filter((page) => existsSync(page)),
  'editors/vscode/README.md',
  '__fixtures__/README.md',
  'test/codemods/migrate/fixtures/README.md',
];

const FENCE = /^```(\w*)\n(.*?)^```$/gms;
const read = (page) => readFileSync(page, 'utf8');
const samplesOf = (page) => [...read(page).matchAll(FENCE)].map(([, language, code]) => ({ language, code }));
const programOf = (code) =>
  parse(code, { sourceType: 'module', plugins: ['jsx', 'typescript'] }).program.body;

describe.each(pages)('%s', (page) => {
  const samples = samplesOf(page).filter(({ language }) => /^[jt]sx?$/.test(language));
  for (const [index, { language, code }] of samples.entries()) {
    test(`sample ${index + 1} compiles`, () => {
      const prefix = code.includes(' r-if=') ? 'r' : 'x';
      const compiled = transform(code, { filename: `sample.${language}`, prefix, allow: ['x-field'] });
      expect(programOf(compiled.code).length).toBeGreaterThan(0);
    });
  }

  test('its links lead somewhere', () => {
    const links = [
      ...read(page)
        .replace(FENCE, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ];
    const broken = links.filter(([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      // The manual is in the package, where the rest of the repository is not.
      const isOutside = /^(docs|README|CHANGELOG)/.test(page) && !/^(docs|README|CHANGELOG)/.test(target);
      return isOutside || !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

function anchorsOf(page) {
  const headings = [
    ...read(page)
      .replace(FENCE, '')
      .matchAll(/^#+ (.*)/gm),
  ];
  return headings.map(([, text]) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test("the README's sample becomes what it says", () => {
  const [before, after] = samplesOf('README.md').filter(({ language }) => language === 'jsx');
  const [compiled, shown] = [transform(before.code).code, after.code].map((code) =>
    // Prettier lays the sample out, which changes nothing but whitespace in its JSX.
    JSON.stringify(programOf(code).at(-1), (key, value) =>
      /^(start|end|loc|extra)$/.test(key)
        ? undefined
        : value?.type === 'JSXText'
          ? value.value.trim()
          : value,
    ),
  );
  expect(JSON.parse(compiled)).toEqual(JSON.parse(shown));
});

test('the architecture page names only files that exist', () => {
  const folders = ['.', 'src', 'src/compiler', 'src/hosts', 'runtime'];
  const named = [...read('docs/architecture.md').matchAll(/`([\w-]+\/[\w./-]+|[\w-]+\.ts)`/g)].map(
    ([, path]) => path,
  );
  expect(named.length).toBeGreaterThan(10);
  expect(named.filter((path) => !folders.some((folder) => existsSync(join(folder, path))))).toEqual([
    // The one that the reader is to write.
    'src/compiler/features/title.ts',
  ]);
});

test('the README lists every page', () => {
  const readme = read('README.md');
  expect(pages.filter((page) => page.startsWith('docs/') && !readme.includes(`(${page})`))).toEqual([]);
});
