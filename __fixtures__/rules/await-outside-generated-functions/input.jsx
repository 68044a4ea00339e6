export const load = async () => (
  <>
    <p x-if={await true} x-class={await 'a'} x-show={await true} />
    <u {...await { id: 'b' }} x-class="c" />
    <i x-for={n in (await [1])} onClick={async () => await n}>
      {n}
    </i>
    <b x-empty>{await 'none'}</b>
  </>
);

export default ({ content }) => content;
