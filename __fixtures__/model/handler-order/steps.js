export default async ({ $$, user, exports: { log } }) => {
  for (const field of $$('input, select')) {
    if (field.localName === 'select') await user.selectOptions(field, 'a');
    else if (field.type === 'text') await user.type(field, 'a');
    else await user.click(field);
    expect(log.splice(0)).toEqual(['model', 'own', 'on', 'stop']);
  }
};
