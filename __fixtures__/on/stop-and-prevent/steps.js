export default ({ $, fireEvent, exports: { log } }) => {
  const click = (tag) => [fireEvent.click($(tag)), ...log.splice(0)];
  expect(click('a')).toEqual([true, 'plain', 'parent']);
  expect(click('b')).toEqual([true, 'stop']);
  expect(click('i')).toEqual([false, true, 'parent']);
  expect(click('u')).toEqual([false]);
  expect(click('s')).toEqual([false, 'parent']);
  expect(fireEvent.submit($('form'))).toBe(false);
};
