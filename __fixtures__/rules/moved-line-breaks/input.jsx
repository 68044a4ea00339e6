export default () => (
  <>
    <p className="a
      b" x-class={null} />
    <p x-class="a
      b" />
  </>
);
