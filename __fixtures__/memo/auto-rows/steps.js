export default async ({ $$, user, exports: { rendered } }) => {
  async function rowsRenderedBy(action) {
    rendered.clear();
    await action();
    return [...rendered].sort();
  }
  expect(await rowsRenderedBy(() => user.type($$('input')[1], 'ab'))).toEqual([2]);
  expect(await rowsRenderedBy(() => user.click($$('b')[1]))).toEqual([1, 2]);
  // The third row has not rendered since the start, and its handler still sees what was typed.
  expect(await rowsRenderedBy(() => user.click($$('button')[2]))).toEqual([]);
  expect(await rowsRenderedBy(() => user.click($$('button')[0]))).toEqual([]);
  expect($$('input').map(({ value }) => value)).toEqual(['ab']);
};
