export default ({ $, rerender }) => {
  const option = $('option');
  rerender({ extra: [{ id: 2 }] });
  expect($('option')).toBe(option);
  expect($('select').value).toBe('1');
};
