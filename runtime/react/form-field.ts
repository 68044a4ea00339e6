'use client';

import { type ReactElement, version } from 'react';
import type { BoundField } from '../form-field.ts';
import { withAdded } from './forward.ts';

type SetNode = NonNullable<BoundField['ref']>;

const FOCUSABLE =
  'input:not([type=hidden],[aria-hidden=true]),textarea,select,[contenteditable],[tabindex="0"]';

const focusRefs = /* @__PURE__ */ new WeakMap<SetNode, SetNode>();

/** The library focuses this node on an error. The ref of a component such as MUI's TextField leads to a box around the field. */
function focusRef(ref: SetNode): SetNode {
  function set(target: unknown): void {
    const node = target as Partial<Element> | null;
    const isBox = node?.matches && !node.matches(`${FOCUSABLE},button`);
    ref((isBox && (node.querySelector?.(FOCUSABLE) ?? node.querySelector?.('button'))) || node);
  }
  if (!focusRefs.has(ref)) focusRefs.set(ref, set);
  return focusRefs.get(ref) as SetNode;
}

/** React 18 warns of a ref on a plain function. */
const takesRef = ({ type }: ReactElement): boolean =>
  typeof type !== 'function' || !!type.prototype?.isReactComponent || !version.startsWith('18');

/** Gives an element a field's name, blur and ref. Its own props win, and its own handlers and ref still work. */
export function withField(
  element: ReactElement,
  { props, ref }: Pick<BoundField, 'props' | 'ref'>,
): ReactElement {
  const added = Object.fromEntries(Object.entries(props).filter(([, value]) => value !== undefined));
  return withAdded(element, added, ref && takesRef(element) ? focusRef(ref) : null) as ReactElement;
}
