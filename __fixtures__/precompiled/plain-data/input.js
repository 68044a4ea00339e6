import { createElement } from 'react';
const help = { 'x-if': 'a condition' };

export default () =>
  createElement('p', { 'x-placement': 'top', title: Object.keys({ 'x-for': 1 })[0] }, help['x-if']);
