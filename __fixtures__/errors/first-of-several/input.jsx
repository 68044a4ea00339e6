export default () => (
  <div x-show>
    <p x-else />
  </div>
);
