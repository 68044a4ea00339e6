const early = <p x-class="a" />;
import { Fragment } from 'react';

export default () => <Fragment>{early}</Fragment>;
