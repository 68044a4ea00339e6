export default () => (
  <p>
    <b x-for={n in null} />
    <b x-for={n in undefined} />
    <b x-for={n in false} />
  </p>
);
