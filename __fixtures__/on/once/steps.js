export default ({ $, $$, fireEvent, rerender, exports: { log } }) => {
  const click = (element) => (fireEvent.click(element), log.splice(0));
  expect(click($('b'))).toEqual(['own', 1, 'second']);
  rerender();
  expect(click($('b'))).toEqual(['own']);
  expect(click($$('b')[1])).toEqual(['own', 2, 'second']);
  expect(click($('i'))).toEqual(['i']);
  rerender({ version: 2 });
  expect(click($('b'))).toEqual(['own', 1, 'second']);
  expect(click($('i'))).toEqual([]);
};
