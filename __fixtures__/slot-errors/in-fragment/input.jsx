import { Fragment } from 'react';

export default () => <Fragment><p x-slot:a /></Fragment>;
