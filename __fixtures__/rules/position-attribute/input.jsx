const Slots = ({ a, b, c, d }) => <p>{a}|{b}|{c}|{d}</p>;

export default () => (
  <Slots
    a={<i x-for={n in 2}>{n}</i>}
    b=<b x-if={true}>b</b>
    c=<u x-class="c" />
    d={<><s x-if={false} /><q x-else /></>}
    x-if={true}
  />
);
