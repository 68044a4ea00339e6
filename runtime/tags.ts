/** The control-flow tags. The compiler removes them, so these exist for their types and to explain a missing set-up. */
import type { ReactElement, ReactNode } from 'react';
import type { KeyIn, OfSource, Row, ValueIn } from './for.ts';
import type { ItemOf, Nothing } from './list.ts';

interface Branch {
  /** A function is called only when the branch is taken. */
  children?: ReactNode | (() => ReactNode) | (ReactNode | (() => ReactNode))[];
}

type Match =
  | { is: unknown; in?: never; when?: never }
  | { in: Iterable<unknown>; is?: never; when?: never }
  | { when: unknown; is?: never; in?: never };

type Rows<Item, Key, Source> =
  | ((item: Item, row: Row<Key>, source: Exclude<Source, Nothing>) => ReactNode)
  | (((item: Item, row: Row<Key>, source: Exclude<Source, Nothing>) => ReactNode) | ReactElement)[];

function uncompiled(tag: string): never {
  throw new Error(
    `<${tag}> ran without being compiled. Add jsx-directives to your build: "jsx-directives/babel" in Babel's plugins, ` +
      'or the entry for your bundler, such as "jsx-directives/vite". Import tags straight from "jsx-directives/tags".',
  );
}

/** Renders its children if `when` is truthy, else the first `<ElseIf>` that holds, else its `<Else>`. */
export const If: (props: Branch & { when: unknown }) => ReactNode = () => uncompiled('If');

export const ElseIf: (props: Branch & { when: unknown }) => ReactNode = () => uncompiled('ElseIf');

export const Else: (props: Branch) => ReactNode = () => uncompiled('Else');

/** Renders the first `<Case>` that matches `value`, or without a value the first that holds; else its `<Default>`. */
export const Switch: (props: {
  value?: unknown;
  /** Every value must have a case. One that has none is a type error under `check`, and throws. */
  exhaustive?: true;
  children: ReactElement | ReactElement[];
}) => ReactNode = () => uncompiled('Switch');

export const Case: (props: Branch & Match) => ReactNode = () => uncompiled('Case');

export const Default: (props: Branch) => ReactNode = () => uncompiled('Default');

/** Calls its child for each item of a list or each property of an object; with none, renders its `<Empty>`. */
export const For: {
  <Source extends OfSource>(props: { of: Source; children: Rows<ItemOf<Source>, number, Source> }): ReactNode;
  <Source extends object | Nothing>(props: {
    in: Source;
    children: Rows<ValueIn<Source>, KeyIn<Source>, Source>;
  }): ReactNode;
} = () => uncompiled('For');

export const Empty: (props: Branch) => ReactNode = () => uncompiled('Empty');
