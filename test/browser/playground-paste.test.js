// What a visitor sees of code that was written elsewhere.
import { see, seeAlert, showing, usePlayground } from './playground-support.js';

const open = usePlayground();

const PASTED = `import { useState } from 'react';
import './App.css';

interface Props { title?: string; sizes?: number[] }

export function Sizes({ title = 'Sizes', sizes = [1, 2] as number[] }: Props) {
  const [name, setName] = useState<string>('');
  return (
    <div>
      {title && <h2>{title}</h2>}
      <input aria-label="Name" value={name} onChange={(e) => setName(e.target.value)} />
      {sizes.map((size) => <p key={size}>{name} {size}</p>)}
      {sizes.length && <hr />}
    </div>
  );
}`;

test.each(['Chromium', 'Firefox'])(
  'in %s, pasted TSX runs, converts as one edit, and runs the same',
  async (browser) => {
    const { page, source, output, preview, paste, button, code } = await open('', { browser });
    const loaded = [];
    page.on('request', (request) => loaded.push(request.url()));
    await paste(PASTED);
    await see(preview, 'Sizes');
    await see(page, 'No directives here yet');
    expect(await button('TSX').getAttribute('aria-pressed')).toBe('true');
    expect(loaded.filter((url) => /convert|types/.test(url))).toEqual([]);

    await button('Convert to directives').click();
    const report = page.getByLabel('Conversion');
    await see(report, 'Converted 3, left 1.');
    expect(await code()).toMatch(/<h2 x-if=\{title\}>[^]*x-model=\{name\}[^]*<p x-for=\{size in sizes\}/);
    await see(source.locator('.cm-activeLine'), 'x-if');
    await report.getByText('&& would print a 0').click();
    await see(source.locator('.cm-activeLine'), 'sizes');
    expect(await source.locator('.cm-activeLine').textContent()).toContain('sizes.length &&');

    await see(output, 'asList');
    await page.locator('.stage[aria-busy="false"]').waitFor();
    await preview.getByLabel('Name').fill('Ada');
    await see(preview, 'Ada 2');

    await source.press('ControlOrMeta+z');
    expect(await code()).toBe(PASTED);
    expect(await report.count()).toBe(0);
  },
);

test('JavaScript converts as far as it can without types, and the report can undo that', async () => {
  const { page, write, button, code } = await open();
  const plain =
    'export const A = ({ a, list = [] }) => <p>{a ? <b /> : <i />}{list.map((n) => <u key={n} />)}</p>;';
  await write(plain);
  await button('Convert to directives').click();
  await see(page.getByLabel('Conversion'), 'nothing shows that the source is an array');
  expect(await code()).toContain('<i x-else />');
  await button('TSX').click();
  await button('Undo').click();
  expect(await code()).toBe(plain);
});

test('what a bundler or a browser would provide has a stand-in', async () => {
  const { page, preview, write } = await open();
  const cases = {
    'Only named':
      'function Row() { return <b>Only named</b>; }\nexport const List = () => <Row />;\nconst Spare = () => <i />;',
    'Not exported': 'function App() { return <p>Not exported</p>; }',
    'card development': showing(
      '{styles.card} {import.meta.env.MODE}',
      "import styles from './a.module.css';",
    ),
    'development 1': showing(
      '{process.env.NODE_ENV} {localStorage.getItem("n")}',
      'localStorage.setItem("n", 1);',
    ),
    '3 7': showing(
      '{Shop.Cart.total()} {Shop.A.B.n}',
      'namespace Shop { export const n: number = 3; export namespace Cart { export function total() { return Shop.n; } } }\nexport namespace Shop.A.B { export const n = 7; }',
    ),
    'dark 1': showing(
      '<img src={logo} />{localStorage.getItem("theme")} {N.n}',
      "import logo from './logo.png?url'; localStorage.theme = 'dark'; namespace N { export let n = 0; export const up = () => n++; } N.up();",
    ),
    Sprite: showing('<svg><use xlink:href="#a" xml:lang={"en"} /></svg>Sprite'),
  };
  for (const [text, code] of Object.entries(cases)) {
    await write(code);
    await see(preview, text);
    await see(page.getByLabel('Problems'), 'No problems');
  }
  expect(await preview.locator('use').getAttribute('xlink:href')).toBe('#a');

  await write(`export default () => <button onClick={() => confirm('Sure?') && alert('Done')}>Ask</button>;`);
  await preview.getByText('Ask').click();
  await see(page.getByRole('log'), 'confirm: Sure? The preview answers OK.');
  await see(page.getByRole('log'), 'alert: Done');
});

test('missing libraries are named, and the compiled code still shows', async () => {
  const { page, output, write } = await open();
  await write(`import pad from 'left-pad'; import { Icon, type Size } from "@/icons"; import type { A } from 'types';
    export default () => <Icon x-if={pad(1)} />;`);
  await seeAlert(page, 'cannot import "left-pad", "@/icons".');
  await see(output, 'pad(1) ? <Icon');
});

test('it reports what a build reports, at its place', async () => {
  const { page, write } = await open();
  for (const name of ['x-shwo', 'v-if', 'v-on:submit']) {
    await write(`export default () => (\n<form ${name}={Date} />);`);
    await see(page.getByLabel('Problems'), `${name} is no directive`);
    await see(page.getByLabel('Problems'), '2:7');
  }
  await write('const list = [] as number[];\nexport default () => <p>;');
  await see(page.getByLabel('Problems'), /^2:\d+$/);
  expect(await page.getByLabel('Problems').textContent()).not.toContain('Flow');
});

test('on a phone, a throw while rendering shows in the Code view', async () => {
  const { page, write } = await open('', { viewport: { width: 360, height: 700 } });
  const problems = page.getByLabel('Problems');
  await write('export const List = ({ items }) => <p>{items.length}</p>;');
  await see(problems, /In the preview: TypeError[^]*passes no props/);
  expect(await problems.textContent()).not.toContain('No problems');
  await write(showing('Mended'));
  await see(problems, 'No problems');
});
