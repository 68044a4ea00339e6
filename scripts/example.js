// Compiles examples/todo by its .babelrc, and shows the code and its HTML. With --serve, serves the app.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformFileAsync } from '@babel/core';
import * as esbuild from 'esbuild';
import { transform } from 'jsx-directives';
import * as prettier from 'prettier';

const root = fileURLToPath(new URL('..', import.meta.url));
const example = join(root, 'examples/todo');

const babelPlugin = {
  name: 'babel',
  setup(build) {
    build.onLoad({ filter: /\.jsx$/ }, async ({ path }) => {
      const { code } = await transformFileAsync(path, { cwd: root });
      return { contents: code };
    });
  },
};
const bundling = { absWorkingDir: example, bundle: true, plugins: [babelPlugin] };

async function serve() {
  const context = await esbuild.context({
    ...bundling,
    entryPoints: ['src/main.jsx'],
    outdir: 'dist',
    write: false,
  });
  const { port } = await context.serve({ servedir: example, host: '127.0.0.1' });
  console.log(`The example is at http://127.0.0.1:${port}/. Press Ctrl+C to stop.`);
}

async function renderHtml() {
  const contents = `
    import { createElement } from 'react';
    import { renderToStaticMarkup } from 'react-dom/server';
    import { App } from './src/App.jsx';
    import { sampleTodos } from './src/sample.js';
    export const html = renderToStaticMarkup(createElement(App, { initialTodos: sampleTodos }));`;
  const folder = mkdtempSync(join(tmpdir(), 'jsx-directives-'));
  try {
    const outfile = join(folder, 'page.cjs');
    await esbuild.build({ ...bundling, stdin: { contents, resolveDir: example }, platform: 'node', outfile });
    return createRequire(import.meta.url)(outfile).html;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function show(title, code, filepath) {
  const style = await prettier.resolveConfig(filepath);
  const text = await prettier.format(code, { ...style, filepath, htmlWhitespaceSensitivity: 'ignore' });
  console.log(`── ${title} ──\n\n${text}`);
}

if (process.argv.includes('--serve')) {
  await serve();
} else {
  const filename = join(example, 'src/App.jsx');
  const [[, options]] = JSON.parse(readFileSync(join(example, '.babelrc'), 'utf8')).plugins;
  // Shown while it is still JSX, which is easier to compare with the source.
  const { code } = transform(readFileSync(filename, 'utf8'), { ...options, filename });
  await show('examples/todo/src/App.jsx, compiled', code, filename);
  await show('The HTML it renders', await renderHtml(), join(example, 'index.html'));
  console.log('To use it in a browser: npm start -- --serve');
}
