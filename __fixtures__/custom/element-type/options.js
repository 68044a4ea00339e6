import { fileURLToPath } from 'node:url';

const here = (file) => fileURLToPath(new URL(file, import.meta.url));

export default {
  directives: [
    { name: 'button', type: 'element', source: here('undo.jsx') },
    { name: 'ui.Box', type: 'element', source: here('undo.jsx') },
  ],
};
