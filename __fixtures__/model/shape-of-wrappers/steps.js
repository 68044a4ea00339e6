export default async ({ $, $$, act, fireEvent, user, exports: { seen } }) => {
  const checked = () => $$('input:checked').map(({ id }) => id);
  expect(checked()).toEqual(['check', 'own', 'size1']);
  for (const id of ['#check', '#own', '#size2', '#a', '#b', '#a']) await user.click($(id));
  fireEvent.change($('#count'), { target: { value: '12' } });
  await user.selectOptions($('#many'), 'a');
  await user.selectOptions($('#one'), '2');
  expect(seen.form).toEqual({
    isOn: false,
    own: false,
    count: 12,
    many: ['a', 'b'],
    one: 2,
    size: 2,
    tags: ['b'],
    odd: 'kept',
  });
  expect(checked()).toEqual(['size2', 'b']);

  const click = (target) => ({ type: 'click', target, preventDefault() {} });
  const button = document.createElement('button');
  for (const args of [
    [click(button), 'value'],
    [click(button)],
    [click($('#count')), 'value'],
    [{ nativeEvent: {}, target: 5 }],
  ])
    expect(() => seen.report(...args)).toThrow('as in x-model_onValueChange');
  expect(seen.form.odd).toBe('kept');
  act(() => seen.report({ target: 5, nativeEvent: { text: 'from React Native' } }));
  expect(seen.form.odd).toBe('from React Native');
};
