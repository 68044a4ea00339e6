export default ({ $, fireEvent, exports: { log } }) => {
  fireEvent.click($('b'));
  fireEvent.click($('i'));
  expect(log).toEqual(['own', 'capture', 'child', 'bubble']);
};
