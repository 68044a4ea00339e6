/** Bundles src/frame into one HTML string. A frame with an opaque origin would need CORS to load modules. */
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Plugin } from 'vite';

const ID = 'virtual:frame-document';
const folder = fileURLToPath(new URL('../src/frame', import.meta.url));

export function frameDocument(): Plugin {
  return {
    name: 'frame-document',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return;
      const { outputFiles, metafile } = await build({
        absWorkingDir: folder,
        entryPoints: ['main.ts', 'frame.css'],
        outdir: 'out',
        bundle: true,
        minify: true,
        metafile: true,
        write: false,
        // Visitors should get React's warnings and its full error messages.
        define: { 'process.env.NODE_ENV': '"development"' },
      });
      for (const input of Object.keys(metafile.inputs)) this.addWatchFile(resolve(folder, input));

      const textOf = (extension: string) => outputFiles.find(({ path }) => path.endsWith(extension))?.text;
      const html =
        '<!doctype html><html lang="en"><meta charset="utf-8"><title>Preview</title>' +
        `<style>${textOf('.css')}</style><div id="root"></div><script>${textOf('.js')}</script></html>`;
      return `export default ${JSON.stringify(html)};`;
    },
  };
}
