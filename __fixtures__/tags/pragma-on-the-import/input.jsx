/** @jsxRuntime classic */
/** @jsx h */
import { If } from 'jsx-directives/tags';
import { createElement } from 'react';

const h = (tag, props, ...children) => createElement(tag, { ...props, title: 'h' }, ...children);

export default () => <If when={true}><p /></If>;
