import { fileURLToPath } from 'node:url';

const here = (file) => fileURLToPath(new URL(file, import.meta.url));

export default {
  directives: [
    {
      name: 'x-field',
      source: here('field.jsx'),
      transformOptions({ types }, node) {
        const { object, property } = node.expression;
        node.expression = types.arrayExpression([object, types.stringLiteral(property.name)]);
        return node;
      },
    },
  ],
};
