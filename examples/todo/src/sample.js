export const sampleTodos = [
  { id: 1, title: 'Install jsx-directives', done: true },
  { id: 2, title: 'Replace a ternary with x-if', done: false },
];
