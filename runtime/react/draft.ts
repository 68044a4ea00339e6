'use client';

/** Keeps what the user typed, the draft, apart from the value that the model holds. */
import { useEffect, useRef, useState } from 'react';
import { readReport, type Reporting, valueOf } from '../change.ts';
import { type Convert, isSame } from '../convert.ts';
import { replayText } from '../fields.ts';
import { converterOf } from '../inputs.ts';
import { chain } from '../props.ts';
import { isRowStep } from '../state.ts';
import { endsEdit, isCommand } from './keys.ts';
import type { Props } from './wrap.ts';

type Handler = (...args: never[]) => unknown;

export interface DraftSettings extends Omit<Reporting, 'prop'> {
  /** The element is an input or a textarea, and no component. */
  isNative?: boolean;
  convert?: Convert;
  /** Present under `_lazy` and `_debounce`: stores the converted value when the user is done. */
  commit?: (value: never) => unknown;
  /** Under `_debounce`, the milliseconds of quiet after which the user counts as done. */
  delay?: number;
  /** The keys and rows of the model's path that can change. A draft belongs to the place that it was typed for. */
  target?: unknown[];
  /** The ids of the objects on that path. */
  records?: unknown[];
  /** The model as it is written, if `commit` is the user's own function and cannot look for a record that has moved. */
  pair?: string;
  /** That function uses a loop's index. */
  isByIndex?: boolean;
  /** The keys that the element's x-on listens for. */
  keys?: string[];
  /** The component's convention, where it is not `value` and `onChange`. */
  prop?: string;
  event?: string;
}

type Place = Required<Pick<DraftSettings, 'target' | 'records'>>;

interface Draft {
  /** The same object for as long as nothing more is typed. */
  edit: Edit;
  /** The model and its place when they were last compared with the text. */
  model: unknown;
  place: Place;
}

interface Edit {
  /** What the field shows, and what the model is to get for it. */
  typed: unknown;
  value: unknown;
  /** The DOM element that was typed into, and what it held then. */
  node: HTMLInputElement | undefined;
  text: unknown;
  isWritten?: boolean;
}

const showsAs = (value: unknown, model: unknown): boolean =>
  isSame(value, model) || (Object(model) !== model && String(value ?? '') === String(model ?? ''));

const areSame = (now: unknown[], before: unknown[]): boolean =>
  now.length === before.length &&
  now.every((step, index) => {
    const earlier = before[index];
    return isRowStep(step) && isRowStep(earlier) ? step.continues(earlier) : isSame(step, earlier);
  });

const isSamePlace = (now: Place, before: Place): boolean =>
  areSame(now.target, before.target) && areSame(now.records, before.records);

/** `:focus` alone is false while the focus moves between the parts of a date. */
const hasFocus = (node: Edit['node']): boolean => !!node?.matches(':focus, :focus-within');

const isBeingTypedIn = (node: Edit['node']): boolean => hasFocus(node) && node?.type !== 'range';

/** A date or a time sends `change` for every digit. */
const isHalfTyped = (node: Edit['node']): boolean =>
  isBeingTypedIn(node) && /^(date|time|month|week)/.test(node?.type ?? '');

function nodeOf(change: unknown): Edit['node'] {
  const { target } = Object(change) as Partial<Event>;
  return ((target?.addEventListener ? target : globalThis.document?.activeElement) ??
    undefined) as Edit['node'];
}

/** The function would write to whichever record is in that place now. An error in an effect would unmount the form. */
function refuseLateText(pair: string): void {
  setTimeout(() => {
    throw new Error(
      `x-model did not write the text that waited for ${pair}, as another record may be in its place now. ` +
        "Bind the state itself, use the record's id in a pair's function, or remove _lazy or _debounce.",
    );
  });
}

/** The props that show the draft while there is one, and end it when the user is done. */
export function useDraft(props: Props, settings: DraftSettings): Props {
  const { isNative, commit, delay, target = [], records = [], prop = 'value', event = 'onChange' } = settings;
  const place = { target, records };
  const convert = isNative ? converterOf(props.type, settings.convert) : settings.convert;
  const isLazy = !!commit && delay === undefined;
  const model = props[prop];
  const [draft, setDraft] = useState<Draft>();
  const edit = draft?.edit;
  const { current: last } = useRef<{
    written?: [unknown];
    save?(): void;
    /** Writes the waiting text to the place that it was typed for, as the field moves on to `next` or is removed. */
    leave?(next?: Place): void;
    place: Place;
    isReplaying?: boolean;
  }>({ place });

  if (draft && !isSamePlace(place, draft.place)) setDraft(undefined);
  else if (draft && !isSame(draft.model, model)) {
    // If the model now holds what we wrote, keep the typed text. Any other value was set by code, and replaces the
    // text.
    const echoes = [draft.edit.value, ...(last.written ?? [])];
    setDraft(echoes.some((echo) => showsAs(echo, model)) ? { ...draft, model, place } : undefined);
  }

  function save(what = edit): void {
    // One blur can arrive twice: from the DOM and through the props.
    if (!commit || !what || what.isWritten) return;
    what.isWritten = true;
    // More may be typed before a debounced write comes back.
    if (!isLazy) last.written = [what.value];
    commit(what.value as never);
  }

  function leave(next?: Place): void {
    // A field may have been removed because its record was replaced, as under `key={user.id}`.
    const keepsRecord = next ? areSame(next.records, records) : records.every((id) => id === undefined);
    const isByPosition = settings.isByIndex || target.some((step) => typeof step === 'number');
    if (!settings.pair || (keepsRecord && !isByPosition)) save();
    else if (edit && !edit.isWritten) refuseLateText(settings.pair);
  }

  function end(): void {
    if (!edit) return;
    setDraft(undefined);
    save();
    last.written = undefined;
  }

  /** React renders at once after a field's change event. So this sends one, and the next handler sees the new model. */
  function renderNow(): void {
    const node = edit?.node;
    if (!node || !('selectionStart' in node)) return;
    last.isReplaying = true;
    replayText(node, node.value);
    last.isReplaying = false;
  }

  function onKeyDown(key: KeyboardEvent): void {
    // Enter in a form is followed by its validation, which must see the converted text.
    if (endsEdit(key) && (commit || (key.key === 'Enter' && edit?.node?.form))) end();
    else if (commit && !edit?.isWritten && isCommand(key, settings.keys)) save();
    else return;
    // After a listener of a real key, React gets to render by itself.
    if (!key.isTrusted) renderNow();
  }

  function onBlur(blur: FocusEvent | undefined): void {
    const node = blur?.target as HTMLInputElement | undefined;
    // A number input reports "1e" as "", so React sees nothing to replace.
    if (isNative && node?.validity?.badInput && node.type === 'number') node.value = '';
    end();
  }

  function onChange(...args: unknown[]): unknown {
    const [first] = args as [{ nativeEvent?: Event; stopPropagation?(): void } | undefined];
    if (last.isReplaying) return first?.stopPropagation?.();
    const report = readReport(args, { ...settings, prop: prop === 'checked' ? prop : 'value' });
    if (report) {
      const node = nodeOf(first);
      const value = valueOf(report, model, convert);
      const isText = typeof report.value === 'string' && report.isChecked === undefined;
      const next = { typed: isText || convert ? report.value : value, value, node, text: node?.value };
      const isFinished = isLazy && first?.nativeEvent?.type === 'change' && !isBeingTypedIn(node);
      setDraft(isFinished ? undefined : { edit: next, model, place });
      if (isFinished) save(next);
    }
    return (chain(props[event] as Handler) as (...all: unknown[]) => unknown)(...args);
  }

  /** React leaves out the `change` that follows an `input`, as after autofill or when a slider is let go. */
  function onNativeChange(change: Event): void {
    const node = edit?.node;
    // Firefox's spin buttons do not focus their field, so no blur will come.
    const isFinished = isLazy ? !isHalfTyped(node) : node?.type === 'number' && !hasFocus(node);
    // A custom event is the one that we send for each key under Preact.
    if (isFinished && node?.value === edit?.text && !('detail' in change) && !last.isReplaying) end();
  }

  useEffect(() => {
    if (!isSamePlace(place, last.place)) last.leave?.(place);
    Object.assign(last, { place, save, leave });

    const node = edit?.node;
    const listeners: [EventTarget | null | undefined, string, Handler | false][] = [
      // A component may pass on no `onBlur`.
      [node, 'focusout', !isNative && end],
      [node, 'change', onNativeChange],
      // These two are captured from above, so they come before any handler of React's.
      [node?.ownerDocument.defaultView, 'keydown', onKeyDown],
      [node?.getRootNode(), 'submit', () => (end(), renderNow())],
    ];
    const each = (method: 'addEventListener' | 'removeEventListener'): void => {
      for (const [on, type, listener] of listeners)
        if (listener) on?.[method](type, listener as EventListener, on !== node);
    };
    each('addEventListener');
    return () => each('removeEventListener');
  });

  useEffect(() => {
    if (!edit || delay === undefined) return undefined;
    const timer = setTimeout(() => last.save?.(), delay);
    return () => clearTimeout(timer);
  }, [edit, delay, last]);

  useEffect(() => () => last.leave?.(), [last]);

  if (isNative && (/^(checkbox|radio)$/i.test(String(props.type)) || !(convert || commit))) return {};

  // React renders between the phases, so the field's own handlers see the committed model.
  const handlers: Record<string, Handler> = { [isNative && commit ? 'onBlurCapture' : 'onBlur']: onBlur };
  // React Native's TextInput has its own event for Enter.
  if (commit && event === 'onChangeText') handlers.onSubmitEditing = end;

  // React Native's TextInput shows only text.
  const needsText = isNative || event === 'onChangeText';
  // React compares a number with a number input's text loosely, and would leave "1.50" standing for 1.5.
  const result: Props = {
    [prop]: edit ? edit.typed : needsText ? String(model ?? '') : model,
    [event]: onChange,
  };
  for (const [name, handler] of Object.entries(handlers))
    result[name] = chain(handler, props[name] as Handler);
  return result;
}
