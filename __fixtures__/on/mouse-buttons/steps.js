export default async ({ $, $$, fireEvent, user, exports: { log } }) => {
  for (const target of $$('p, b')) {
    for (const button of ['Left', 'Middle', 'Right']) {
      await user.pointer({ target, keys: `[Mouse${button}]` });
      expect(log.splice(0)).toEqual([button.toLowerCase()]);
    }
  }
  expect(fireEvent.contextMenu($('b'), { button: 2 })).toBe(false);
};
