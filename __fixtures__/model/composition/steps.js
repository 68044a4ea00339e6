export default ({ $$, fireEvent, exports: { state } }) => {
  for (const input of $$('input')) {
    const isLazy = input.id === 'lazy';
    fireEvent.compositionStart(input);
    for (const value of ['n', 'ni ', '你']) {
      fireEvent.input(input, { target: { value }, isComposing: true });
      expect(input.value).toBe(value);
      expect(state[input.id]).toBe({ plain: value, trim: value.trim(), lazy: '' }[input.id]);
    }
    fireEvent.keyDown(input, { key: 'Enter', isComposing: true });
    fireEvent.compositionEnd(input, { data: '你' });
    fireEvent.keyDown(input, { key: 'Enter', keyCode: 229 });
    expect([input.value, state[input.id]]).toEqual(['你', isLazy ? '' : '你']);
    fireEvent.keyDown(input, { key: 'Enter' });
    expect([input.value, state[input.id]]).toEqual(['你', '你']);
  }
};
