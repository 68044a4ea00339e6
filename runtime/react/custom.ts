import type { ElementType, JSX, JSXElementConstructor, ReactNode } from 'react';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a directive serves elements of every kind
type AnyProps = Record<string, any>;

/** What the component of a custom directive receives. */
export interface DirectiveProps<Options = unknown> {
  /** The element's tag or component. */
  Elm: ElementType;
  /** Its props, without directives, key and children. */
  props: AnyProps;
  /** The directive's value. */
  options: Options;
  /** The `onClick` of `onClick:confirm`. */
  as?: string;
  /** Applies the next directive, or creates the element with its children. */
  next(Elm: ElementType, props: AnyProps): ReactNode;
}

/** As `ComponentProps`, whose constraint makes TypeScript work through the props of every DOM tag. */
type TagProps<Tag> = Tag extends keyof JSX.IntrinsicElements
  ? JSX.IntrinsicElements[Tag]
  : Tag extends JSXElementConstructor<infer Props>
    ? Props
    : unknown;

/** An element's props for its directives. The tag is there to type them; a directive may add or take any. */
export function propsFor<const Tag>(
  _tag: Tag,
  props: NoInfer<Partial<TagProps<Tag>>> & Record<string, unknown>,
): AnyProps {
  // A spread may bring a key, which is already on the outermost wrapper.
  if ('key' in props) delete props.key;
  return props;
}
