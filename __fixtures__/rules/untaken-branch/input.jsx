const fail = () => {
  throw new Error('evaluated');
};

export default () => (
  <>
    <p x-if={false} {...fail()} x-class={fail()} x-show={fail()}>
      {fail()}
    </p>
    <b x-else-if={true} />
    <p x-else-if={fail()} x-for={n in fail()} />
    <p x-else {...fail()} x-class="a" />
    <p x-for={n in []} {...fail()} />
    <i x-for={n in 1} />
    <p x-empty id={fail()} />
  </>
);
