import react from '@vitejs/plugin-react';
import directives from 'jsx-directives/vite';
import { defineConfig } from 'vite';
import { directiveTable } from './vite/directive-table.ts';
import { frameDocument } from './vite/frame-document.ts';
import { PORT } from './vite/port.ts';

export default defineConfig({
  // Relative addresses let one build work under any path.
  base: './',
  plugins: [directives(), react(), frameDocument(), directiveTable()],
  server: { port: PORT },
  worker: { format: 'es' },
  // The scan does not enter workers, and a dependency found late reloads the page.
  optimizeDeps: { entries: ['index.html', 'src/compile/worker.ts'] },
  build: { chunkSizeWarningLimit: 1000 },
});
