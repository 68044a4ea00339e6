import { Fragment } from 'react';

function* letters() {
  yield 'g';
  yield 'h';
}
const sources = [
  { length: 2, 0: 'a', 1: 'b' },
  new Uint8Array([7, 8]),
  'c😀',
  new Set(['e', 'f']),
  { [Symbol.iterator]: letters },
  { length: 0 },
];

export default () => (
  <>
    <p x-for={source in sources}>
      <Fragment x-for={(item, index, again) in source}>
        {item}
        {index}
        {again}
      </Fragment>
    </p>
    <i x-for={letter in letters()}>{letter}</i>
  </>
);
