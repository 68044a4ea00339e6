export default ({ $$, fireEvent, exports: { got } }) => {
  const type = (input, value) => (fireEvent.input(input, { target: { value } }), fireEvent.focusOut(input));
  const [converted, plain] = $$('.number');
  for (const input of $$('input:not(.number)')) {
    for (const text of ['2', '25', '']) type(input, text);
    expect(got.splice(0)).toEqual(['2', '25', '']);
  }
  for (const text of ['2', '', '25']) type(converted, text);
  type(plain, '7');
  expect(got).toEqual([2, null, 25, 7]);
};
