export default ({ $, fireEvent, exports: { state } }) => {
  fireEvent.click($('button'));
  fireEvent.click($('button'));
  expect(state.count).toBe(4);
};
