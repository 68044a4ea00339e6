export default ({ $, $$, rerender }) => {
  const [shared, keyed] = $$('input');
  rerender({ on: false });
  expect($('#shared')).toBe(shared);
  expect($('#keyed')).not.toBe(keyed);
};
