import { Fragment } from 'react';

const keys = (rows) => <p>{rows.map((row) => row.key).join()}</p>;
const object = { a: 1, b: 2 };

export default () => (
  <>
    {keys(<i x-for={v in ['x', 'x']} />)}
    {keys(<i x-for={(v, i) in new Set('xy')} />)}
    {keys(<i x-for={[k] in new Map([['k', 1]])} />)}
    {keys(<i x-for={v in object} />)}
    {keys(<i x-for={(v, k, i) in object} />)}
    {keys(<Fragment x-for={v in 2} />)}
    {keys(<i x-for={(v, { length }) in object} />)}
  </>
);
