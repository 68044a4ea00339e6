import { Fragment } from 'react';

export default (props) => <Fragment x-on:click={props.run} />;
