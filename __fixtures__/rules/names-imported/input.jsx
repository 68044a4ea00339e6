import classNames from 'classnames';

export default () => (
  <p className={classNames({ a: true })} x-class="b">
    <i x-class="c" />
  </p>
);
