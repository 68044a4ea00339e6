export default ({ user = { name: 'Ann' } }) => (
  <>
    <p x-path={user.name} />
    <p x-path="a &amp; &quot;b&quot;" />
    <p x-path={(0, user).name} x-for={user in [{ name: 'row' }]} />
    <p x-path={<b x-if={false} />} />
  </>
);
