export const result = {
  isOk: false,
  get value() {
    throw new Error('It has no value.');
  },
};

export default ({ outcome = result, user }) => (
  <p x-memo_auto>
    <b x-if={outcome.isOk}>{outcome.value.name}</b>
    {user && user.name.trim()}
  </p>
);
