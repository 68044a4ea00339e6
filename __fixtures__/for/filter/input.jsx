export default () => (
  <p x-if={n % 2} x-for={(n, index) in 4}>
    {n}:{index}
  </p>
);
