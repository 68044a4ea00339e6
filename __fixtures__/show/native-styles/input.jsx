const flatten = (style) => Object.assign({}, ...[style].flat(Infinity));
const View = ({ style }) => (
  <p style={flatten(typeof style === 'function' ? style({ pressed: true }) : style)} />
);

export default ({ on = false }) => (
  <>
    <View x-show={on} style={[{ color: 'red' }, false, [{ display: 'flex' }]]} />
    <View x-show={on} style={({ pressed }) => [pressed && { color: 'blue' }]} />
  </>
);
