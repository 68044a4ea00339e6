export default ({ $$, fireEvent, exports: { log } }) => {
  for (const input of $$('input')) fireEvent.change(input, { target: { value: '12' } });
  expect($$('p').map(({ textContent }) => textContent)).toEqual(Array(7).fill('12'));
  expect(log).toEqual([12, 12, 12, 'own', 'event', 'event', 'event', 'written', 'heard']);
};
