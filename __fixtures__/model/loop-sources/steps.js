export default async ({ $$, user, exports: { state } }) => {
  const before = { ...state };
  for (const name of ['object', 'map', 'set', 'bytes']) await user.type($$(`.${name}`)[1], '1');
  expect(state.object).toEqual({ b: 'x1', 7: 'y' });
  expect([...state.map]).toEqual([
    [1, { v: 'a' }],
    [0, { v: 'b1' }],
  ]);
  expect(state.set).toEqual(new Set([{ v: 'a' }, { v: 'b1' }]));
  expect(state.bytes).toEqual(Uint8Array.of(1, 21));
  expect([before.object.b, before.map.get(0).v, [...before.set][1].v, before.bytes[1]]).toEqual([
    'x',
    'b',
    'b',
    2,
  ]);
};
