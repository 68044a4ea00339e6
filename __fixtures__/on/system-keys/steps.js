export default ({ $, fireEvent, exports: { log } }) => {
  const click = (keys) => (fireEvent.click($('p'), keys), log.splice(0));
  expect(click({})).toEqual(['none']);
  expect(click({ ctrlKey: true })).toEqual(['ctrl', 'only ctrl']);
  expect(click({ ctrlKey: true, shiftKey: true })).toEqual(['ctrl', 'shift', 'both']);
  expect(click({ altKey: true })).toEqual(['alt']);
  expect(click({ metaKey: true })).toEqual(['meta']);
};
