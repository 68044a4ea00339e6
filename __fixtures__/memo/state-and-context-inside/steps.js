export default async ({ $, html, rerender, user }) => {
  await user.click($('button'));
  rerender({ theme: 'dark' });
  expect(html()).toBe('<button>dark 1</button>');
};
