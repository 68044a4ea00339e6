import { Fragment } from 'react';

const Card = ({ header, footer, children }) => <div>{header}|{children}|{footer}</div>;
const ui = { Card };

export default () => (
  <>
    <Card>
      <i x-slot:footer>end</i>
      body
      <Fragment x-slot:header>a &amp; <b /></Fragment>
    </Card>
    <ui.Card><b x-slot:header x-class="on" x-show={false} /></ui.Card>
  </>
);
