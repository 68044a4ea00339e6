export default ({ n = 0 }) => (
  <div>
    <a x-if={n === 0} />
    <b x-else-if={n <= 1} />
    <i x-elseif={n <= 2} />
    <u x-else />
  </div>
);
