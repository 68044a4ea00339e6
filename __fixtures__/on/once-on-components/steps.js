export default ({ $$, fireEvent, rerender, exports: { log } }) => {
  for (const button of $$('button')) fireEvent.click(button);
  rerender();
  for (const button of $$('button')) fireEvent.click(button);
  expect(log).toEqual(['own', 'a', 'click', 'own', 'b', 'click', 'own', 'own']);
};
