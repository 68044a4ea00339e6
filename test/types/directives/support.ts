import type { ChangeEvent, ComponentProps, CSSProperties, ElementType, ReactNode } from 'react';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `is<string>()(value)` is an error unless the type is exactly that, so `any` does not pass. */
export declare function is<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => null;

export type Shape = { kind: 'circle'; radius: string } | { kind: 'square'; side: number };
export type User = { name: string };

export declare function Plain(props: { label?: string }): ReactNode;
export declare function Styled(props: { style?: CSSProperties; className?: string }): ReactNode;
export declare function Text(props: { value: string; onChange: (value: string) => void }): ReactNode;
export declare function Field(props: {
  value: string;
  onChange?: (event: ChangeEvent<HTMLInputElement>) => void;
}): ReactNode;
export declare function Dialog(props: { open: boolean; onOpenChange: (open: boolean) => void }): ReactNode;
export declare function Choice<T>(props: { options: T[]; value: T; onChange: (value: T) => void }): ReactNode;
export declare function Picker(props: { onPick: (name: string, index: number) => void }): ReactNode;
export declare function Button(props: { href: string } & ComponentProps<'a'>): ReactNode;
export declare function Button(props: ComponentProps<'button'>): ReactNode;
export declare function Box<Tag extends ElementType = 'div'>(
  props: { as?: Tag } & Omit<ComponentProps<Tag>, 'as'>,
): ReactNode;
export declare function List<T>(props: {
  items: T[];
  header?: ReactNode;
  row: (row: { item: T }, index: number) => ReactNode;
}): ReactNode;
