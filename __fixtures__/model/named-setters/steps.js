export default ({ $, $$, fireEvent, exports: { log } }) => {
  for (const input of $$('input:not([type])')) fireEvent.change(input, { target: { value: 'x' } });
  fireEvent.click($('[type=checkbox]'));
  expect(log).toEqual([
    ['prop', 'x'],
    ['renamed', 'x'],
    ['value', 'x'],
    ['below', { address: { city: 'x', zip: 1 } }],
    ['props.value', 'x'],
    ['rest', 'x'],
    ['spread', 'x'],
    ['passed', 'x'],
    ['destructured', 'x'],
    ['this.props', 'x'],
    ['slot', 'x'],
    ['context', 'x'],
    ['selector', { name: 'x', age: 1 }],
    ['checked', true],
  ]);
  expect([$('#reduced').value, $('output').textContent]).toEqual(['x', 'x']);
};
