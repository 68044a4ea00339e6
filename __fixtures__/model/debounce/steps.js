export default ({ $, act, fireEvent, rerender, withFakeTimers, exports: { state } }) =>
  withFakeTimers((advance) => {
    const wait = (ms) => act(() => advance(ms));
    const type = (id, value) => fireEvent.input($(id), { target: { value } });
    type('#usual', 'a');
    wait(200);
    type('#usual', 'a b ');
    type('#slow', 's');
    type('#part', 'p');
    wait(249);
    expect([$('#usual').value, state.form]).toEqual(['a b ', { a: '', b: '', slow: '', part: '' }]);
    wait(1);
    expect([$('#usual').value, state.form]).toEqual(['a b ', { a: 'a b', b: '', slow: '', part: 'p' }]);
    wait(250);
    expect(state.form.slow).toBe('s');

    type('#slow', 'blurred');
    fireEvent.focusOut($('#slow'));
    type('#part', 'entered');
    fireEvent.keyDown($('#part'), { key: 'Enter' });
    expect(state.form).toMatchObject({ slow: 'blurred', part: 'entered' });

    type('#usual', 'for a');
    type('#slow', 'last words');
    rerender({ name: 'b', isShown: false });
    wait(1000);
    expect([$('#usual').value, state.form]).toEqual([
      '',
      { a: 'for a', b: '', slow: 'last words', part: 'entered' },
    ]);
  });
