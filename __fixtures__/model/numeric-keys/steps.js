export default ({ $$, fireEvent, exports: { seen } }) => {
  for (const input of $$('input')) fireEvent.change(input, { target: { value: 'x' } });
  expect(JSON.stringify(seen.form)).toBe(
    '{"rows":["x"],"cities":{"90210":{"name":"x"}},"towns":{"90210":"x"},"notes":{"3":"x"},"byYear":{"24":"x"},"answers":{"1":"x"},"byLoop":["x","x"],"byMap":["x"],"byFor":["x"],"words":{"constructor":{"text":"x"}}}',
  );
};
