export default async ({ $, user, exports: { state } }) => {
  for (const value of [2, 3, 4, 5, 6, 7, 8, 1]) {
    await user.selectOptions($('select'), `${value}`);
    expect([state.picked, $('select').value]).toEqual([value, `${value}`]);
  }
};
