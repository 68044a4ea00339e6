import { Fragment } from 'react';

export default () => (
  <>
    <Tag x-let={{ Tag: 'h1' }} />
    <ui.Box x-let={{ ui: { Box: 'h2' } }} />
    <Fragment x-let={{ icon: <b x-if={true} />, twice: (n) => n * 2 }}>{icon}{twice(2)}</Fragment>
  </>
);
