export default {
  directives: [
    {
      name: 'x-wrap',
      source: 'wrap',
      transformOptions() {
        throw new Error('it needs a path');
      },
    },
  ],
};
