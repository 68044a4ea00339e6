export default ({ $, fireEvent, exports: { log } }) => {
  fireEvent.click($('b'), { ctrlKey: true });
  fireEvent.click($('p'));
  fireEvent.keyDown($('input'), { key: 'a' });
  expect(log).toEqual([]);
  for (let turn = 0; turn < 2; turn++) {
    fireEvent.click($('p'), { ctrlKey: true });
    fireEvent.keyDown($('input'), { key: 'Enter' });
  }
  expect(log).toEqual(['p', 'enter']);
  expect(['i', 'i', 'u', 'u'].map((tag) => fireEvent.click($(tag)))).toEqual([false, true, false, false]);
};
