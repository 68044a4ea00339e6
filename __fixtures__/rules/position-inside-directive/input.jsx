export default () => (
  <>
    <p x-for={part in [<i x-if={false} />, <b x-class="b" />]} x-if={part}>
      {part}
    </p>
    <u x-if={<a x-if={false} />} />
    <s x-else />
  </>
);
