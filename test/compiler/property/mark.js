import { createElement, Fragment } from 'react';

export default ({ Elm, props, options, next }) =>
  createElement(Fragment, null, `[${options}]`, options ? next(Elm, props) : null);
