export const result = {
  isOk: false,
  get value() {
    throw new Error('It has no value.');
  },
};

export default ({ outcome = result, user }) => (
  <p x-memo_auto>
    <b x-if={outcome.isOk}>{outcome.value.name}</b>
    <a x-memo_auto x-wrap-if={user} href={user.href} />
    {user && user.name.trim()}
  </p>
);
