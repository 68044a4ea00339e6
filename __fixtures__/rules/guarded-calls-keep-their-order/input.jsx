const Box = ({ a, b, c, d, last }) => <p>{a}{b}{c}{d}{last}</p>;

export default function App({ yes = true }) {
  let count = 0;
  const next = () => ++count;
  return (
    <Box a={yes ? next() : null} b={yes && next()} c={next``} d={<b>{next()}</b>} {...{ last: next() }} x-class="a" />
  );
}
