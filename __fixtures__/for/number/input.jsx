import { Fragment } from 'react';

export default () => (
  <p x-for={count in [3, 2.9, 1, 0.5, 0, -2, NaN, -Infinity]}>
    <Fragment x-for={(n, index) in count}>
      {n}:{index};
    </Fragment>
  </p>
);
