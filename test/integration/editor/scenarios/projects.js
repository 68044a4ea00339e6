// Files that change their kind, and options that change.
import { configWith, until } from '../../support.js';
import { FILES, tsconfig } from '../project.js';

export default function ({ edit, editor, project }) {
  test('sees the first directive typed into a file, and the last one taken out', async () => {
    expect(await (await edit(FILES['plain.tsx'], 'plain.tsx')).errors()).toEqual([]);
    expect(await (await edit('export const plain = <p x-¦ />;', 'plain.tsx')).names()).toContain('x-for');
    const file = await edit('export const plain = <p x-for={n in [1]}>{¦n}</p>;', 'plain.tsx');
    expect(await file.hover()).toBe('(parameter) n: number');
    expect(await file.errors()).toEqual([]);
    expect(await (await edit('export const plain = <p>{n}</p>;', 'plain.tsx')).errors()).toEqual([
      "n: Cannot find name 'n'.",
    ]);
  });

  test('works in JavaScript', async () => {
    project().write({ 'script.jsx': '' });
    await editor().reload('script.jsx');
    const file = await edit(
      '// @ts-check\nexport const a = <p x-for={n in [1]} x-memo>{¦n}</p>;',
      'script.jsx',
    );
    expect(await file.hover()).toBe('(parameter) n: number');
    expect(await file.errors()).toEqual([]);
  });

  test('follows an edit to the configuration file without a reload', async () => {
    const file = await edit('export const a = <p my-for={n in [1]} ¦>{n}</p>;');
    expect(await file.errors()).not.toEqual([]);
    project().write(configWith('my'));
    await until(async () => (await file.errors()).length === 0);
  });

  test('follows the options in tsconfig.json, and reports wrong ones', async () => {
    const file = await edit('export const a = <p v-for={n in [1]} ¦>{n}</p>;');
    async function configure(options, holds) {
      project().write({ 'tsconfig.json': tsconfig(options) });
      await editor().reload('tsconfig.json');
      await until(async () => holds(await file.errors()));
    }
    await configure({ prefix: 'v' }, (errors) => errors.length === 0);
    expect((await file.names()).filter((name) => name.endsWith('-if')).sort()).toEqual([
      'v-else-if',
      'v-if',
      'v-wrap-if',
    ]);
    await configure({ prefix: 1 }, (errors) => errors.join().includes('option "prefix" must be'));
  });
}
