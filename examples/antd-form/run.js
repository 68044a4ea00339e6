// Serves the example. Given the name of a folder, writes the bundle there instead.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as esbuild from 'esbuild';
import directives from 'jsx-directives/esbuild';

const root = fileURLToPath(new URL('.', import.meta.url));
const options = {
  absWorkingDir: root,
  entryPoints: ['src/main.tsx'],
  bundle: true,
  plugins: [directives()],
};

const [outdir] = process.argv.slice(2);
if (outdir) {
  await esbuild.build({ ...options, outdir: resolve(outdir) });
} else {
  const context = await esbuild.context({ ...options, outdir: 'dist', write: false });
  const { port } = await context.serve({ servedir: root, host: '127.0.0.1' });
  console.log(`The example is at http://127.0.0.1:${port}/. Press Ctrl+C to stop.`);
}
