export default ({ act, exports: { app } }) => {
  // These are the handlers of the first render, as a timer would hold them.
  const late = { ...app.pickers };
  const write = (id, value) => act(() => late[id](value));
  const change = (name, make) => act(() => app.change(name, make));
  const owners = (rows) => [...rows].map((row) => `${row.id ?? row.name ?? row.code}:${row.owner}`).join(' ');
  const clones = (rows) => rows.map((row) => ({ ...row }));

  change('tasks', (tasks) => tasks.toReversed());
  write('a', '1');
  expect(owners(app.state.tasks)).toBe('c: b: a:1');
  change('tasks', (tasks) => clones([tasks[2], tasks[0]]));
  write('a', '2');
  write('by index c', '3');
  expect(owners(app.state.tasks)).toBe('a:2 c:3');
  const before = app.state;
  write('b', 'gone');
  expect(app.state).toBe(before);

  act(() => {
    app.startTransition(() => app.change('tasks', (tasks) => [{ id: 'z', owner: '' }, ...tasks]));
    late.c('4');
  });
  expect(owners(app.state.tasks)).toBe('z: a:2 c:4');

  change('groups', ([g, h]) => [h, { ...g, tasks: g.tasks.toReversed() }]);
  write('d', '5');
  expect(app.state.groups.map(({ tasks }) => owners(tasks))).toEqual(['f:', 'e: d:5']);
  change('groups', ([, g]) => [g]);
  write('f', 'gone');
  expect(app.state.groups.map(({ tasks }) => owners(tasks))).toEqual(['e: d:5']);

  change(
    'map',
    (map) =>
      new Map([
        ['j', { owner: '' }],
        ['k', { ...map.get('k') }],
      ]),
  );
  write('k', '6');
  write('l', 'gone');
  expect([...app.state.map]).toEqual([
    ['j', { owner: '' }],
    ['k', { owner: '6' }],
  ]);

  write('t', '7');
  change('set', (set) => new Set([...set].slice(1)));
  write('t', '8');
  write('s', 'gone');
  expect(owners(app.state.set)).toBe('t:8');

  change('record', ({ v }) => ({ v }));
  write('u', 'gone');
  write('v', '9');
  expect(app.state.record).toEqual({ v: { owner: '9' } });

  change('coded', (rows) => clones([rows[1], { code: 'y', owner: '' }]));
  write('x', '10');
  write('w', 'gone');
  expect(owners(app.state.coded)).toBe('x:10 y:');

  write('red', 'pink');
  change('tags', (tags) => ['blue', ...tags]);
  write('red', 'rose');
  write('green', 'lime');
  expect(app.state.tags).toEqual(['blue', 'rose', 'lime']);

  // Rows with no key that share one object are told apart by their order.
  write('blank 1', 'one');
  change('blanks', (blanks) => [...blanks, blanks[0]]);
  write('blank 1', 'two');
  expect(app.state.blanks.map(({ text }) => text)).toEqual(['', 'two', '']);
  // Copies of every row, made in place, are still those rows.
  const fresh = app.pickers['blank 2'];
  change('blanks', clones);
  act(() => fresh('three'));
  expect(app.state.blanks.map(({ text }) => text)).toEqual(['', 'two', 'three']);
};
