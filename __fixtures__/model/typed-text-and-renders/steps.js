export default async ({ $, act, rerender, user, exports: { state } }) => {
  for (const [name, keys, typed, reset] of [
    ['lazy', 'b', 'ab', ''],
    ['trim', 'b ', 'ab ', 'a'],
    ['number', '.0', '1.0', 2],
  ]) {
    const input = $(`#${name}`);
    await user.type(input, keys);
    rerender();
    act(() => state.setForm((form) => ({ ...form })));
    expect(input.value).toBe(typed);
    act(() => state.setForm((form) => ({ ...form, [name]: reset })));
    expect(document.activeElement).toBe(input);
    expect(input.value).toBe(`${reset}`);
    await user.tab();
    expect(state.form[name]).toBe(reset);
  }
};
