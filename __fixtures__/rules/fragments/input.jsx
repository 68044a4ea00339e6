import React, { Fragment, Fragment as Group } from 'react';

export default () => (
  <dl>
    <Fragment x-for={n in 2}>
      <dt>{n}</dt>
      <dd />
    </Fragment>
    <React.Fragment x-if={false}>no</React.Fragment>
    <Group x-else>
      a<dd />b
    </Group>
  </dl>
);
