// The app that every bundler builds, and what it must do in a browser.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

export const APP = {
  'index.html':
    '<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script type="module" src="/src/main.jsx"></script>',
  'src/main.jsx': `import { createRoot } from 'react-dom/client';
import { App } from './App.jsx';

createRoot(document.getElementById('root')).render(<App />);
`,
  'src/App.jsx': `import { useState } from 'react';
import { Total } from './Total.tsx';

export function App() {
  const [name, setName] = useState('');
  const words = name.split(' ').filter(Boolean);
  return (
    <main>
      <input x-model_trim={name} />
      <h1 x-if={name}>Hello, {name}</h1>
      <h1 x-else>Nobody</h1>
      <b x-for={word in words} key={word} x-class={{ long: word.length > 3 }}>{word}</b>
      <Total count={words.length} />
    </main>
  );
}
`,
  // Tags alone, and types.
  'src/Total.tsx': `import { If } from 'jsx-directives/tags';

export const Total = ({ count }: { count: number }) => <If when={count > 1}><i>{count} words</i></If>;
`,
};

export async function expectWorkingApp({ page, problems }) {
  const html = async () => (await page.innerHTML('main')).replace(/<input.*?>/, '');
  expect(await html()).toBe('<h1>Nobody</h1>');
  await page.fill('input', ' Ada Lovelace ');
  expect((await html()).replace(' class=""', '')).toBe(
    '<h1>Hello, Ada Lovelace</h1><b>Ada</b><b class="long">Lovelace</b><i>2 words</i>',
  );
  expect(problems).toEqual([]);
}

export const outputs = (project, extension) =>
  readdirSync(join(project.path, 'dist'), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => project.read(join('dist', name)));

export async function runBundle(project, tab) {
  await tab.page.setContent('<div id="root"></div>');
  for (const content of outputs(project, '.js')) await tab.page.addScriptTag({ content, type: 'module' });
  return tab;
}

/** The line, from 1, and the column, from 0, at which `text` starts. */
export function positionOf(source, text) {
  expect(source).toContain(text);
  const lines = source.slice(0, source.indexOf(text)).split('\n');
  return { line: lines.length, column: lines.at(-1).length };
}
