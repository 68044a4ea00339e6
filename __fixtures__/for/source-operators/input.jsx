import { Fragment } from 'react';

const none = null;
const ab = ['a', 'b'];

export default () => (
  <>
    <p><Fragment x-for={v in none ?? ab}>{v}</Fragment></p>
    <p><Fragment x-for={v in none || none || ab}>{v}</Fragment></p>
    <p><Fragment x-for={(v, i) in ab && ['c']}>{v}{i}</Fragment></p>
    <p><Fragment x-for={v in none ? ['no'] : ab}>{v}</Fragment></p>
    <p><Fragment x-for={v in ab.length > 1 && ab.length !== 3 ? ab : none}>{v}</Fragment></p>
    <p><Fragment x-for={v in 'length' in ab ? ab : none}>{v}</Fragment></p>
    <p><Fragment x-for={v in ab instanceof Array ? ab : none}>{v}</Fragment></p>
    <p><Fragment x-for={v in ab.length + 1}>{v}</Fragment></p>
    <p><Fragment x-for={v in 2.5 | 0}>{v}</Fragment></p>
    <p><Fragment x-for={v in (none, ab)}>{v}</Fragment></p>
    <p><Fragment x-for={v in (none || none) ?? ab}>{v}</Fragment></p>
    <p><Fragment x-for={v in (ab ? none : ab) || ['d']}>{v}</Fragment></p>
    <p><Fragment x-for={{ length } in none?.rows ?? ab}>{length}</Fragment></p>
  </>
);
