const map = new Map([
  ['a', 1],
  ['b', 2],
]);

export default () => (
  <>
    <p x-for={[key, value] in map}>
      {key}
      {value}
    </p>
    <i x-for={([key, value], index) in map}>
      {key}
      {value}
      {index}
    </i>
  </>
);
