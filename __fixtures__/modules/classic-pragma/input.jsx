/** @jsxRuntime classic */
/** @jsx h */
import { createElement as h } from 'react';

export default () => (
  <ul>
    <li x-for={n in 2} x-class="a" />
    <li x-empty />
  </ul>
);
