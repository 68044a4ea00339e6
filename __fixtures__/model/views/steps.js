export default ({ $, act, fireEvent, exports: { seen } }) => {
  const late = { b: seen.b, c: seen.c };
  const firstRows = {
    filter: 'b',
    slice: 'c',
    toSorted: 'c',
    toReversed: 'c',
    sort: 'c',
    const: 'b',
    memo: 'c',
    prop: 'b',
  };
  for (const [view, name] of Object.entries(firstRows)) {
    fireEvent.change($(`.${view}`), { target: { value: view } });
    expect(seen.rows.map((row) => row.name)).toEqual(['a', 'b', 'c']);
    expect(seen.rows.filter(({ note }) => note === view).map((row) => row.name)).toEqual([name]);
  }

  // The list is now as long as the view was, and the hidden row stands where the view had b.
  act(() => seen.setRows(([a, , c]) => [a, c]));
  act(() => (late.b('gone'), late.c('late')));
  expect(seen.rows).toEqual([
    { name: 'a', isHidden: true },
    { name: 'c', note: 'late' },
  ]);
};
