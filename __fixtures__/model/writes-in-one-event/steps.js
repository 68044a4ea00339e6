export default async ({ $, act, fireEvent, exports: { seen } }) => {
  for (const id of ['plain', 'props', 'this', 'all']) fireEvent.click($(`#${id}`));
  const range = { start: 1, end: 2 };
  expect([seen.plain, seen.one.range, seen.two.range]).toEqual([{ range, tags: ['a', 'b'] }, range, range]);
  expect([seen.list, [...seen.set], seen.state.tags]).toEqual([
    ['a', 'b'],
    ['a', 'b'],
    ['a', 'b'],
  ]);

  // A value that comes back does not bring the writes that were once made to it.
  act(seen.reset);
  fireEvent.change($('#start'), { target: { value: '5' } });
  expect(seen.plain).toEqual({ range: { start: '5', end: 0 }, tags: [] });

  // Nor does a write that the setter refused come back with the next one.
  fireEvent.change($('#start'), { target: { value: 'refused' } });
  await Promise.resolve();
  fireEvent.click($('p input'));
  expect(seen.plain).toEqual({ range: { start: '5', end: 0 }, tags: ['a'] });
};
