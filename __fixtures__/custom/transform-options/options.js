import { fileURLToPath } from 'node:url';

const here = (file) => fileURLToPath(new URL(file, import.meta.url));

export default {
  directives: [
    {
      name: 'x-path',
      source: here('wrap.jsx'),
      transformOptions: ({ types }, node) =>
        types.arrayExpression([types.stringLiteral(node.type), node.expression ?? node]),
    },
  ],
};
