import { Fragment } from 'react';

export default () => <Fragment x-show={a} />;
