export default async ({ $, $$, user, exports: { state } }) => {
  await user.click($$('input')[1]);
  await user.selectOptions($('select'), '2');
  await user.type($('#age'), '30{Enter}');
  expect(state).toEqual({ todos: [{ done: false }, { done: true }], size: 2, age: 30 });
};
