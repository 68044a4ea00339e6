'use client';

/** Keeps what the user typed, the draft, apart from the value that the model holds. */
import { useEffect, useRef, useState } from 'react';
import { type Convert, converted, isSame } from '../convert.ts';
import { isComposing } from '../events.ts';
import { replayText } from '../fields.ts';
import { converterOf } from '../inputs.ts';
import { chain } from '../props.ts';
import { isRowStep } from '../state.ts';
import { resolveValue } from '../value.ts';
import type { Props } from './wrap.ts';

type Handler = (...args: never[]) => unknown;

export interface DraftSettings {
  /** The element is an input or a textarea, and no component. */
  isNative?: boolean;
  convert?: Convert;
  /** Present under `_lazy` and `_debounce`: stores the converted value when the user is done. */
  commit?: (value: never) => unknown;
  /** Under `_debounce`, the milliseconds of quiet after which the user counts as done. */
  delay?: number;
  /** The keys and rows of the model's path that can change. A draft belongs to the place that it was typed for. */
  target?: unknown[];
  /** The component's convention, where it is not `value` and `onChange`. */
  prop?: string;
  event?: string;
  argument?: number;
  field?: string;
}

interface Draft {
  /** The same object for as long as nothing more is typed. */
  edit: Edit;
  /** The model and its place when they were last compared with the text. */
  model: unknown;
  target: unknown[];
}

interface Edit {
  typed: unknown;
  /** The DOM element that was typed into, and what it held then. */
  node: HTMLInputElement | undefined;
  text: unknown;
  isWritten?: boolean;
}

const showsAs = (value: unknown, model: unknown): boolean =>
  isSame(value, model) || (Object(model) !== model && String(value ?? '') === String(model ?? ''));

const isEnterInOneLine = (event: KeyboardEvent): boolean =>
  event.key === 'Enter' && !isComposing(event) && (event.target as Element | null)?.tagName !== 'TEXTAREA';

const isSameTarget = (now: unknown[], before: unknown[]): boolean =>
  now.every((step, index) => {
    const earlier = before[index];
    return isRowStep(step) && isRowStep(earlier) ? step.continues(earlier) : isSame(step, earlier);
  });

const isBeingTypedIn = (node: Edit['node']): boolean => !!node?.matches(':focus') && node.type !== 'range';

/** A date or a time sends `change` for every digit. */
const isHalfTyped = (node: Edit['node']): boolean =>
  isBeingTypedIn(node) && /^(date|time|month|week)/.test(node?.type ?? '');

function nodeOf(change: unknown): Edit['node'] {
  const { target } = Object(change) as Partial<Event>;
  return ((target?.addEventListener ? target : globalThis.document?.activeElement) ??
    undefined) as Edit['node'];
}

/** Writes the text that waits for its debounce. Not to a position in a list, which may now belong to another row. */
function leave({ target, save }: { target: unknown[]; save?(): void }): void {
  if (!target.some((step) => typeof step === 'number')) save?.();
}

/** The props that show the draft while there is one, and end it when the user is done. */
export function useDraft(props: Props, settings: DraftSettings): Props {
  const {
    isNative,
    commit,
    delay,
    target = [],
    prop = 'value',
    event = 'onChange',
    argument = 0,
    field,
  } = settings;
  const convert = isNative ? converterOf(props.type, settings.convert) : settings.convert;
  const isLazy = !!commit && delay === undefined;
  const model = props[prop];
  const [draft, setDraft] = useState<Draft>();
  const edit = draft?.edit;
  const { current: last } = useRef<{
    written?: [unknown];
    save?(): void;
    target: unknown[];
    isReplaying?: boolean;
  }>({ target });

  if (draft && !isSameTarget(target, draft.target)) setDraft(undefined);
  else if (draft && !isSame(draft.model, model)) {
    // A new model that is not the echo of the typed text came from outside, and replaces that text.
    const echoes = [converted(draft.edit.typed, convert), ...(last.written ?? [])];
    setDraft(echoes.some((echo) => showsAs(echo, model)) ? { ...draft, model, target } : undefined);
  }

  function save(what = edit): void {
    // One blur can arrive twice: from the DOM and through the props.
    if (!commit || !what || what.isWritten) return;
    what.isWritten = true;
    const value = converted(what.typed, convert);
    // More may be typed before a debounced write comes back.
    if (!isLazy) last.written = [value];
    commit(value as never);
  }

  function end(): void {
    if (!edit) return;
    setDraft(undefined);
    save();
    last.written = undefined;
  }

  function onKeyDown(key: KeyboardEvent): void {
    if (commit && isEnterInOneLine(key)) end();
  }

  function onBlur(blur: FocusEvent | undefined): void {
    const node = blur?.target as HTMLInputElement | undefined;
    // A number input reports "1e" as "", so React sees nothing to replace.
    if (isNative && node?.validity?.badInput && node.type === 'number') node.value = '';
    end();
  }

  function onChange(...args: unknown[]): unknown {
    const [first] = args as [{ nativeEvent?: Event; stopPropagation(): void } | undefined];
    if (last.isReplaying) return first?.stopPropagation();
    const reported =
      argument > 0 || field ? args[argument] : resolveValue(args, prop === 'checked' ? prop : 'value');
    const node = nodeOf(first);
    const next = { typed: field ? (reported as Props)[field] : reported, node, text: node?.value };
    const isFinished = isLazy && first?.nativeEvent?.type === 'change' && !isBeingTypedIn(node);
    setDraft(isFinished ? undefined : { edit: next, model, target });
    if (isFinished) save(next);
    return (chain(props[event] as Handler) as (...all: unknown[]) => unknown)(...args);
  }

  function onSubmit(): void {
    if (!edit?.node || edit.isWritten) return;
    end();
    if (!isNative) return;
    // After `requestSubmit()`, React would render only when the form's own handler has read the old model.
    // It renders at once after a field's change event, so it is sent one.
    last.isReplaying = true;
    replayText(edit.node, edit.node.value);
    last.isReplaying = false;
  }

  useEffect(() => {
    if (!isSameTarget(target, last.target)) leave(last);
    Object.assign(last, { target, save: isLazy ? undefined : () => save() });

    const node = edit?.node;
    const listeners: [EventTarget | null | undefined, string, Handler | false][] = [
      // A component may pass on no `onBlur` or `onKeyDown`.
      [node, 'focusout', !isNative && end],
      [node, 'keydown', !isNative && onKeyDown],
      // React leaves out the `change` that follows an `input`, as after autofill or when a slider is let go.
      [node, 'change', isLazy && (() => node?.value === edit?.text && !isHalfTyped(node) && end())],
      [node?.form, 'submit', !!commit && onSubmit],
    ];
    for (const [on, type, listener] of listeners)
      if (listener) on?.addEventListener(type, listener as EventListener);
    return () =>
      listeners.forEach(
        ([on, type, listener]) => listener && on?.removeEventListener(type, listener as EventListener),
      );
  });

  useEffect(() => {
    if (!edit || delay === undefined) return undefined;
    const timer = setTimeout(() => last.save?.(), delay);
    return () => clearTimeout(timer);
  }, [edit, delay, last]);

  useEffect(() => () => leave(last), [last]);

  if (isNative && (/^(checkbox|radio)$/i.test(String(props.type)) || !(convert || commit))) return {};

  // React renders between the phases, so the field's own handlers see the committed model.
  const phase = isNative && commit ? 'Capture' : '';
  const handlers: Record<string, Handler> = { [`onBlur${phase}`]: onBlur };
  // React Native's TextInput has its own event for Enter.
  if (commit && event === 'onChangeText') handlers.onSubmitEditing = end;
  else if (commit) handlers[`onKeyDown${phase}`] = onKeyDown;

  // React compares a number with a number input's text loosely, and would leave "1.50" standing for 1.5.
  const result: Props = {
    [prop]: edit ? edit.typed : isNative ? String(model ?? '') : model,
    [event]: onChange,
  };
  for (const [name, handler] of Object.entries(handlers))
    result[name] = chain(handler, props[name] as Handler);
  return result;
}
