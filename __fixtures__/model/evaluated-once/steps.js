export default ({ exports: { log } }) => {
  expect(log.toSorted()).toEqual([
    'any',
    'handler',
    'list',
    'multiple',
    'onClick',
    'own',
    'select',
    'spread',
    'text',
    'type',
    'value',
    'write',
  ]);
};
