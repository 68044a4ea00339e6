import { Fragment as Group } from 'react';

export default () => <Group x-class="a" />;
