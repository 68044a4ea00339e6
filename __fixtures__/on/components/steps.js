export default ({ $, fireEvent, exports: { log, fields } }) => {
  expect(fireEvent.click($('button'))).toBe(false);
  fireEvent.click($('button'));
  expect(log).toEqual(['extra']);
  expect(fields.a.onSave('no event', 2)).toEqual(['no event', 2]);
  expect(fields.a.onSave()).toEqual([]);
};
