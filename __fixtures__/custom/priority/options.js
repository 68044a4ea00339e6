import { fileURLToPath } from 'node:url';

const here = (file) => fileURLToPath(new URL(file, import.meta.url));

export default {
  directives: [
    { name: 'low', priority: -1, source: here('wrap.jsx') },
    { name: 'plain', source: here('wrap.jsx') },
    { name: 'twin', source: here('wrap.jsx') },
    { name: 'high', priority: 1, source: here('wrap.jsx') },
  ],
};
