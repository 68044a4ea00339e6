export default ({ $, act, fireEvent, rerender, withFakeTimers, exports: { app } }) => {
  const removeFirst = () => act(() => app.setUsers((users) => users.slice(1)));
  const reverse = () => act(() => app.setUsers((users) => users.toReversed()));
  const chooseNext = () => rerender({ chosen: 1 });

  withFakeTimers((advance) => {
    /** The ids of the users that got the text, or the error. */
    function outcome(selector, disturb) {
      rerender({ chosen: 0 });
      act(() => app.setUsers(app.first()));
      fireEvent.input($(selector), { target: { value: 'typed' } });
      disturb();
      let error;
      act(() => {
        try {
          advance(1000);
        } catch (thrown) {
          error = thrown.message;
        }
      });
      return [...app.users.filter(({ name }) => name).map(({ id }) => id), ...(error ? [error] : [])];
    }
    const refusal = (name) => [expect.stringContaining(`did not write the text that waited for ${name},`)];

    for (const selector of ['#by-id', '#destructured', '#declared', '#keyed-by-id'])
      for (const disturb of [chooseNext, reverse]) expect(outcome(selector, disturb)).toEqual([1]);
    expect(outcome('.row-by-id', reverse)).toEqual([1]);
    expect(outcome('.row-by-id', removeFirst)).toEqual([]);
    // The field moves with its row, and has the function of the new position.
    expect(outcome('.row-by-index', reverse)).toEqual([1]);

    expect(outcome('#by-position', () => {})).toEqual([1]);
    expect(outcome('#by-position', reverse)).toEqual(refusal('users[chosen].name'));
    expect(outcome('.row-by-index', removeFirst)).toEqual(refusal('row.name'));
    expect(outcome('#keyed', chooseNext)).toEqual(refusal('current.name'));
    expect(outcome('.mapped', removeFirst)).toEqual(refusal('row.name'));
    expect(outcome('.field', () => {})).toEqual([1]);
    for (const disturb of [removeFirst, reverse])
      expect(outcome('.field', disturb)).toEqual(refusal('<input>'));
  });
};
