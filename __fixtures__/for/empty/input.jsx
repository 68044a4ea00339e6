export default ({ source = ['a'] }) => (
  <ul>
    <li x-for={item in source}>{item}</li>
    {/* no rows */}
    <li x-empty>none</li>
  </ul>
);
