export default {
  directives: [{ name: 'x-wrap', source: 'wrap', transformOptions: (_, node) => node.expression.object }],
};
