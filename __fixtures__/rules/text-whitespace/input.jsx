export default () => (
  <p>
    one <b x-if={true}> two </b> three
    <i x-if={false} />
    four
    five{' '}
    <u x-for={n in 1}>
      six

      seven
    </u>
    eight
  </p>
);
