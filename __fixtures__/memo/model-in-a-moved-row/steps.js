export default async ({ $, user, exports: { state } }) => {
  await user.click($('button'));
  await user.type($('#a'), 'x');
  await user.type($('#c'), 'y');
  expect(state.rows).toEqual([
    { id: 'b', text: '' },
    { id: 'a', text: 'x' },
  ]);
  expect(state.groups).toEqual([
    { id: 'd', tags: [''] },
    { id: 'c', tags: ['y'] },
  ]);
};
