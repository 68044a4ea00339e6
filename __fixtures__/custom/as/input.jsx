export const calls = [];

export default () => (
  <>
    <button onClick={() => calls.push('click')} onClick:confirm="Sure?" onBlur:confirm="Leave?" />
    <p confirm="plain" />
  </>
);
