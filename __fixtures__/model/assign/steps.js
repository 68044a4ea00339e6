export default async ({ $, user, exports: { log, store } }) => {
  const [row] = store.rows;
  await user.type($('#name'), 'b');
  await user.type($('#age'), '3');
  await user.click($('#done'));
  expect(log).toEqual(['ab']);
  expect([store.age, row.done]).toEqual([3, true]);
  expect(store.rows[0]).toBe(row);
};
