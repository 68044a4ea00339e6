export default async ({ $, $$, user, exports: { state } }) => {
  const submitted = () =>
    new URLSearchParams([...new FormData($('form'))].filter(([name]) => name !== 'exact')).toString();
  expect(submitted()).toBe('number=7&text=7&many=7&box=7&radio=7&city=2&home=2&visited=2');
  expect($('[name=exact]').selectedOptions[0].text).toBe('number');

  await user.click($$('[name=box]')[1]);
  await user.click($$('[name=visited]')[1]);
  await user.selectOptions($('[name=city]'), 'Oslo');
  await user.selectOptions($('#nothing'), 'None');
  expect(state.form).toStrictEqual({
    number: 7,
    text: '7',
    list: [],
    city: { id: 1, name: 'Oslo' },
    visited: [],
    nothing: undefined,
  });
  expect([$('[name=home]').checked, $('#nothing').selectedOptions[0].text]).toEqual([true, 'None']);
};
