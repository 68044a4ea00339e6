import { fileURLToPath } from 'node:url';

const here = (file) => fileURLToPath(new URL(file, import.meta.url));

export default {
  directives: [
    {
      name: 'x-mark',
      source: (node) => here(node.type === 'StringLiteral' ? `${node.value}.jsx` : 'wrap.jsx'),
    },
  ],
};
