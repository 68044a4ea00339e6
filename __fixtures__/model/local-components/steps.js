export default ({ $, $$, fireEvent }) => {
  for (const control of $$('button, #box')) fireEvent.click(control);
  fireEvent.change($('#passing'), { target: { value: 'x' } });
  expect(JSON.parse($('output').textContent)).toEqual({
    on: true,
    box: true,
    tab: 'two',
    aria: true,
    stars: 5,
    usual: 'own',
    text: 'x',
    open: false,
  });
  expect($$('button').map((each) => each.textContent)).toEqual(['true', 'two', 'true', '5', 'own', 'false']);
};
