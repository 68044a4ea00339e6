export default async ({ $, exports, user }) => {
  const { initial, states } = exports;
  await user.type($('input'), 'c');
  const form = states.at(-1);
  expect(form).toStrictEqual({ tags: [{ name: 'a' }, { name: 'bc' }], other: {} });
  expect(initial.tags[1].name).toBe('b');
  expect(form.other).toBe(initial.other);
  expect(form.tags[0]).toBe(initial.tags[0]);
};
