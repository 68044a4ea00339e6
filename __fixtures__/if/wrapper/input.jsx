import { cloneElement } from 'react';

export const calls = [];
const note = (name) => (calls.push(name), name);
const Titled = ({ children }) => cloneElement(children, { title: 'cloned' });

export default ({ link }) => (
  <>
    <a x-wrap-if={link} href={link.href} {...{ id: note('attribute') }} x-class="on">
      {note('child')} <b x-if={link}>linked</b>
      <i x-else>plain</i>
    </a>
    <em x-for={n in 2} x-wrap-if={n > 1} {...{ id: n }}><u x-wrap-if={link}>{n}</u></em>
    <Titled><s x-wrap-if={link}><q /></s></Titled>
    <p x-wrap-if={link} />
  </>
);
