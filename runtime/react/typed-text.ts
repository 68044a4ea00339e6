'use client';

/** Keeps what the user typed apart from the converted value that the model holds. */
import {
  cloneElement,
  createElement,
  forwardRef,
  type ReactElement,
  useEffect,
  useRef,
  useState,
} from 'react';
import { type Convert, type Converted, converted, isSame } from '../convert.ts';
import { isComposing } from '../events.ts';
import { converterOf } from '../inputs.ts';
import { chain, type PropsOf } from '../props.ts';
import { type Reported, resolveValue } from '../value.ts';

type Props = Record<string, unknown>;
type Handler = (...args: never[]) => unknown;

interface Settings {
  convert?: Convert;
  /** Present under `_lazy`: stores the converted value when the user is done. */
  commit?: (value: never) => unknown;
  /** The component's convention, where it is not `value` and `onChange`. */
  prop?: string;
  event?: string;
  argument?: number;
  field?: string;
}

interface Draft {
  typed: unknown;
  /** The model when it was last compared with `typed`. */
  model: unknown;
  /** The DOM element that was typed into, for components that pass on no `onBlur`. */
  field: EventTarget | null | undefined;
}

const showsAs = (value: unknown, model: unknown): boolean =>
  isSame(value, model) || (Object(model) !== model && String(value ?? '') === String(model ?? ''));

const isEnterInOneLine = (event: KeyboardEvent): boolean =>
  event.key === 'Enter' && !isComposing(event) && (event.target as Element | null)?.tagName !== 'TEXTAREA';

function fieldOf(change: unknown): Draft['field'] {
  const { target } = Object(change) as Partial<Event>;
  return target?.addEventListener ? target : globalThis.document?.activeElement;
}

/** The props that show the draft while there is one, and end it on blur. */
function useDraft(props: Props, settings: Settings, isNative: boolean): Props {
  const { commit, prop = 'value', event = 'onChange', argument = 0, field: name } = settings;
  const convert = isNative ? converterOf(props.type, settings.convert) : settings.convert;
  const model = props[prop];
  const [draft, setDraft] = useState<Draft>();
  const ended = useRef<Draft>(undefined);

  // A new model that is not the echo of the typed text came from outside, and replaces that text.
  if (draft && !isSame(draft.model, model)) {
    setDraft(showsAs(converted(draft.typed, convert), model) ? { ...draft, model } : undefined);
  }

  function end(): void {
    // One blur can arrive twice: from the DOM and through the props.
    if (!draft || ended.current === draft) return;
    ended.current = draft;
    setDraft(undefined);
    commit?.(converted(draft.typed, convert) as never);
  }

  function onKeyDown(key: KeyboardEvent): void {
    if (commit && isEnterInOneLine(key)) end();
  }

  function onBlur(blur: FocusEvent | undefined): void {
    const field = blur?.target as HTMLInputElement | undefined;
    // A number input reports "1e" as "", so React sees nothing to replace.
    if (isNative && field?.validity?.badInput && field.type === 'number') field.value = '';
    end();
  }

  function onChange(...args: unknown[]): void {
    const reported =
      argument > 0 || name ? args[argument] : resolveValue(args, prop === 'checked' ? prop : 'value');
    const typed = name ? (reported as Props)[name] : reported;
    setDraft({ typed, model, field: isNative ? undefined : fieldOf(args[0]) });
  }

  useEffect(() => {
    const field = draft?.field as HTMLElement | undefined;
    field?.addEventListener('focusout', end);
    field?.addEventListener('keydown', onKeyDown);
    return () => {
      field?.removeEventListener('focusout', end);
      field?.removeEventListener('keydown', onKeyDown);
    };
  });

  if (isNative && (/^(checkbox|radio)$/i.test(String(props.type)) || !(convert || commit))) return {};

  // React renders between the phases, so the field's own handlers see the committed model.
  const phase = isNative && commit ? 'Capture' : '';
  const handlers: Record<string, Handler> = { [event]: onChange, [`onBlur${phase}`]: onBlur };
  // React Native's TextInput has its own event for Enter.
  if (commit && event === 'onChangeText') handlers.onSubmitEditing = end;
  else if (commit) handlers[`onKeyDown${phase}`] = onKeyDown;

  // React compares a number with a number input's text loosely, and would leave "1.50" standing for 1.5.
  const result: Props = { [prop]: draft ? draft.typed : isNative ? String(model ?? '') : model };
  for (const [name, handler] of Object.entries(handlers))
    result[name] = chain(handler, props[name] as Handler);
  return result;
}

interface WrapperProps extends Props {
  $model: { element: ReactElement<Props>; settings: Settings; isNative: boolean };
}

const TypedText = /* @__PURE__ */ forwardRef<unknown, Props>(function TypedText(all, ref) {
  const { $model, ...props } = all as WrapperProps;
  const { element, settings, isNative } = $model;
  return cloneElement(element, { ...props, ...useDraft(props, settings, isNative), ...(ref && { ref }) });
});

/** The wrapper has the element's props, key and ref, so a parent that clones its child still reaches the field. */
function wrap(element: ReactElement, settings: Settings, isNative: boolean): ReactElement {
  // React 18 keeps the ref beside the props; React 19 has a getter there that warns.
  const ref: unknown = Object.getOwnPropertyDescriptor(element, 'ref')?.value;
  return createElement(TypedText, {
    ...(element.props as Props),
    ...(ref ? { ref: ref as never } : null),
    key: element.key ?? undefined,
    $model: { element, settings, isNative },
  });
}

/** For an input or a textarea. */
export function typedText<Value = string>(
  field: ReactElement,
  settings: { convert?: (text: string) => Value; commit?: (value: NoInfer<Value>) => unknown },
): ReactElement {
  return wrap(field, settings, true);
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
  settings: {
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
export function typedValue(component: ReactElement, settings: Settings): ReactElement {
  return wrap(component, settings, false);
}
