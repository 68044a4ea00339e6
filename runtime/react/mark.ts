import { cloneElement, type ReactElement } from 'react';
import { isDevelopment } from '../development.ts';
import { marked } from '../hidden/check.ts';

/** A hidden element, with the style that the check of development builds looks for. Server components use this too. */
export function withMark(element: ReactElement, name: string, value?: null): ReactElement {
  const styled = element as ReactElement<{ style?: unknown }>;
  const { style } = styled.props;
  return style && isDevelopment() ? cloneElement(styled, { style: marked(style, name, value) }) : element;
}
