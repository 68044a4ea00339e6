export default ({ $, rerender }) => {
  rerender();
  expect($('p').textContent).toBe('12ab3');
};
