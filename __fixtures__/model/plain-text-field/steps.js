export default ({ exports: { state } }) => {
  expect(state.element.type).toBe('input');
  // React 18 keeps the ref beside the props.
  expect({ ...state.element.props, ref: undefined }).toEqual({ value: 'a', onChange: expect.any(Function) });
};
