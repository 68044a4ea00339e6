import { fileURLToPath } from 'node:url';

const here = (file) => fileURLToPath(new URL(file, import.meta.url));

export default {
  directives: [{ name: 'x-theme', source: here('theme.jsx'), bootstrap: { name: 'dark', sizes: [1, null] } }],
};
