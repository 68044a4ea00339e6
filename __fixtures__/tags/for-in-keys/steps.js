export default ({ $, $$, rerender }) => {
  let kept = $('#kept');
  rerender({ object: { b: 'kept' } });
  expect($('#kept')).toBe(kept);

  rerender({
    object: new Map([
      [10, 'first'],
      [20, 'kept'],
    ]),
  });
  kept = $('#kept');
  rerender({ object: new Map([[20, 'kept']]) });
  expect($('#kept')).toBe(kept);

  // React would read some of these keys as equal.
  rerender({
    object: new Map([
      ['1', 'a'],
      [{}, 'b'],
      [{}, 'c'],
      [1, 'd'],
    ]),
  });
  expect($$('p')).toHaveLength(4);
};
