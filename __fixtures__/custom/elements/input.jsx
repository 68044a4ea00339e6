import { Fragment } from 'react';

const Box = (props) => <div {...props} />;
const ui = { Box };

export default () => (
  <>
    <Box x-wrap="a" hidden data-n="1 &lt; 2" {...{ id: 'b' }}>a<b /></Box>
    <ui.Box x-wrap="b" children="child" />
    <Fragment x-wrap="c">a<b /></Fragment>
    <my-tag x-wrap="d" />
    <Box children=<i x-wrap="e" /> />
  </>
);
