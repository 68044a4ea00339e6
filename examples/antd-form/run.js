// Serves the example. Given the name of a folder, writes the bundle there instead.
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as esbuild from 'esbuild';
import { transform } from 'jsx-directives';

const root = fileURLToPath(new URL('.', import.meta.url));
const directives = [join(root, 'directives.js')];

const directivesPlugin = {
  name: 'jsx-directives',
  setup(build) {
    build.onLoad({ filter: /\.tsx$/ }, async ({ path }) => {
      const { code } = transform(await readFile(path, 'utf8'), { filename: path, directives });
      return { contents: code, loader: 'tsx' };
    });
  },
};
const options = {
  absWorkingDir: root,
  entryPoints: ['src/main.tsx'],
  bundle: true,
  plugins: [directivesPlugin],
};

const [outdir] = process.argv.slice(2);
if (outdir) {
  await esbuild.build({ ...options, outdir: resolve(outdir) });
} else {
  const context = await esbuild.context({ ...options, outdir: 'dist', write: false });
  const { port } = await context.serve({ servedir: root, host: '127.0.0.1' });
  console.log(`The example is at http://127.0.0.1:${port}/. Press Ctrl+C to stop.`);
}
