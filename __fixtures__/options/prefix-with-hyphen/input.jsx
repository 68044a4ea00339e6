export default () => (
  <p data-x-for={n in 2} data-x-if={n > 1} data-if="kept">
    {n}
  </p>
);
