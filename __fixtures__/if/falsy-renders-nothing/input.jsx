export default () => (
  <p>
    <b x-if={0} />
    <b x-if={NaN} />
    <b x-if={''} />
    <b x-if={null} />
    <b x-else-if={0} />
  </p>
);
