export default ({ $, fireEvent, exports: { log } }) => {
  const click = (tag) => [fireEvent.click($(tag)), ...log.splice(0)];
  expect(['b', 'p', 'i', 'div'].map(click)).toEqual([[true], [false, 'p'], [false], [false, 'div']]);
};
