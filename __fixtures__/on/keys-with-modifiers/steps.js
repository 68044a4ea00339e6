export default ({ $, fireEvent, exports: { log } }) => {
  for (const key of ['Enter', 'a', 'Escape']) fireEvent.keyUp($('input'), { key });
  expect(log.splice(0)).toEqual(['any', 'any']);
  const press = (event) => [fireEvent.keyDown($('input'), event), ...log.splice(0)];
  // The key is checked first, so other keys are not prevented.
  expect(press({ key: 'a', ctrlKey: true })).toEqual([true]);
  expect(press({ key: 's', ctrlKey: true })).toEqual([false, 'save']);
  expect(press({ key: 's' })).toEqual([false]);
  expect(press({ key: 'Enter' })).toEqual([false]);
  expect(press({ key: 'Enter', shiftKey: true })).toEqual([true]);
};
