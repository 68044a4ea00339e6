export default async ({ $$, user, exports: { log } }) => {
  for (const input of $$('input')) {
    await user.type(input, '{Enter}');
    await user.tab();
    expect(log).toEqual([]);
    await user.type(input, 'b{Enter}');
    await user.tab();
    await user.type(input, 'c');
    await user.tab();
    expect(log.splice(0)).toEqual(['ab', 'ac']);
    // The write was refused, so the field goes back to the model.
    expect(input.value).toBe('a');
  }
};
