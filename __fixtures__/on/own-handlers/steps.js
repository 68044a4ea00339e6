export default ({ $, $$, fireEvent, exports: { log } }) => {
  for (const element of $$('b')) {
    fireEvent.click(element);
    expect(log.splice(0)).toEqual(['own', 'on']);
  }
  fireEvent.click($('i'));
  expect(log).toEqual(['on']);
};
