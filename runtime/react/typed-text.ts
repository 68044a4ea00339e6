'use client';

/** Wraps a field whose typed text is not what its model holds. */
import type { ReactElement } from 'react';
import type { Converted } from '../convert.ts';
import type { PropsOf } from '../props.ts';
import type { Reported } from '../value.ts';
import { type DraftSettings, useDraft } from './draft.ts';
import { wrapperOf } from './wrap.ts';

const withDraft = /* @__PURE__ */ wrapperOf('TypedText', useDraft);

/** When the model is written, if not on every edit. */
type Timing = Pick<
  DraftSettings,
  'delay' | 'target' | 'records' | 'pair' | 'isByIndex' | 'keepsText' | 'keys'
>;

/** For an input or a textarea. */
export function typedText<Value = string>(
  field: ReactElement,
  settings: Timing & { convert?: (text: string) => Value; commit?: (value: NoInfer<Value>) => unknown },
): ReactElement {
  return withDraft(field, { ...settings, isNative: true });
}

type ArgumentOf<Own, Event, Index extends number> = Own extends unknown
  ? NthParameter<Own[Event & keyof Own], Index>
  : never;

type NthParameter<Listener, Index extends number> = Listener extends (...args: infer Args) => unknown
  ? Args[Index]
  : never;

/** What a component reports; `never`, which any state takes, where its type does not say. */
type Typed<Argument, Prop, Index, Field> = unknown extends Argument
  ? never
  : Field extends keyof Argument
    ? Argument[Field]
    : Index extends 0
      ? Reported<Argument, Prop extends 'checked' ? Prop : 'value'>
      : Argument;

/** For a component or a custom element. An element's type has lost its props, so `type` is there to type `commit`. */
export function typedValue<
  Type,
  Result = never,
  Prop extends string = 'value',
  Event extends string = 'onChange',
  Index extends number = 0,
  Field extends string = '',
>(
  component: ReactElement,
  settings: Timing & {
    convert?: (text: string) => Result;
    commit?: (
      value: NoInfer<Converted<Typed<ArgumentOf<PropsOf<Type>, Event, Index>, Prop, Index, Field>, Result>>,
    ) => unknown;
    prop?: Prop;
    event?: Event;
    argument?: Index;
    field?: Field;
  },
  type?: Type,
): ReactElement;
export function typedValue(component: ReactElement, settings: DraftSettings): ReactElement {
  return withDraft(component, settings);
}
