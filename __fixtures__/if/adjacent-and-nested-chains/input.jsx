export default () => (
  <>
    <a x-if={true} />
    <b x-if={false} />
    <p x-else>
      <i x-if={false} />
      <u x-else />
    </p>
    <div x-if={true}>
      <s x-if={false} />
    </div>
    <q x-else />
  </>
);
