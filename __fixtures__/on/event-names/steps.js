export default async ({ $, user, exports: { log, fields } }) => {
  await user.dblClick($('input'));
  await user.keyboard('a');
  await user.dblClick($('p'));
  expect(log).toEqual(['focusin', 'dblclick', 'keydown', 'keyUp', 'mouseenter', 'focusout', 'doubleClick']);
  expect(Object.keys(fields.a)).toEqual(['name', 'onSave', 'onValueChange', 'onRowClick', 'onPointerDown']);
  expect(fields.a.onSave(1, 2)).toEqual([1, 2]);
};
