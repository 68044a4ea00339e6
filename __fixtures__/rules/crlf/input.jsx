import { Fragment } from 'react'; // a comment
export default () => (
  <Fragment>
    <p x-if={false} />
    <p x-else x-class="a">
      one
      two
    </p>
  </Fragment>
);
