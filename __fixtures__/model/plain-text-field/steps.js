export default ({ exports: { state } }) => {
  expect(state.element.type).toBe('input');
  expect(state.element.props).toEqual({ value: 'a', onChange: expect.any(Function) });
};
