export default async ({ $, user, exports: { state, log } }) => {
  await user.type($('input'), 'a');
  expect([$('input').value, state.line]).toEqual(['a', '']);
  await user.keyboard('{Enter}b');
  expect([$('input').value, state.line]).toEqual(['ab', 'a']);
  await user.type($('textarea'), ' 1{Enter}2 ');
  expect(state).toEqual({ line: 'ab', area: '' });
  expect(log).toEqual(['key', 'change', 'key', 'key', 'change', 'blur']);
  await user.tab();
  expect([$('textarea').value, state.area]).toEqual(['1\n2', '1\n2']);
};
