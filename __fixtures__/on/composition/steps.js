export default ({ $, fireEvent, exports: { log } }) => {
  const press = (event) => [fireEvent.keyDown($('input'), { key: 'Enter', ...event }), ...log.splice(0)];
  expect(press({ isComposing: true })).toEqual([true, 'any']);
  // Safari marks the confirming key by its code only.
  expect(press({ keyCode: 229 })).toEqual([true, 'any']);
  expect(press({})).toEqual([false, 'enter', 'any']);
};
