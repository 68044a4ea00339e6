import { Fragment } from 'react';

export default ({ n = 1, read = () => 'a' }) => (
  <>
    <p x-memo title={read()}>{read()}</p>
    <Fragment x-memo={[]}>{read()}</Fragment>
    <i x-memo {...{ title: read() }} x-class={read()} x-show={read()} />
    {n}
  </>
);
