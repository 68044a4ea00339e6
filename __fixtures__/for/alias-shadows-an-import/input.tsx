import { version } from 'react';

export default () => (
  <>
    <p x-for={version in ['a']}>{version}</p>
    {typeof version}
  </>
);
