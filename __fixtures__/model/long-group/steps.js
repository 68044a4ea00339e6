export default async ({ $$, user }) => {
  const marks = () =>
    $$('input')
      .map(({ checked }) => Number(checked))
      .join('');
  expect(marks()).toBe('1010100');
  for (const index of [1, 2, 4]) await user.click($$('input')[index]);
  expect(marks()).toBe('1100000');
};
