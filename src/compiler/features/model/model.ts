import type * as t from '@babel/types';
import { spell } from '../../../syntax/ast.ts';
import { arrow, call, type Code, isGenerated, js, literal, object } from '../../core/code.ts';
import type { Element } from '../../core/element.ts';
import type { DirectiveUse } from '../../core/feature.ts';
import type { Convention } from '../../core/options.ts';
import { nameOf } from '../../core/props.ts';
import { findKeys } from '../on/events.ts';
import { SYSTEM_KEYS } from '../on/listener.ts';
import { hideRefReads } from '../shared/ref-reads.ts';
import { withoutSetter } from './own-handler.ts';
import { changingSteps, recordIds } from './target/path.ts';
import { type Target, valueOf, type Written } from './target/written.ts';

/** The digits are milliseconds. */
export const DEBOUNCE = /^debounce(\d{0,9})$/;
const DEFAULT_DELAY = 250;

export const timingOf = ({ modifiers }: DirectiveUse): string | undefined =>
  modifiers.find((each) => DEBOUNCE.test(each)) ?? modifiers.find((each) => each === 'lazy');

/** One x-model, with the pieces that every kind of field builds its props from. */
export class Model {
  readonly element: Element;
  readonly attribute: t.JSXAttribute;
  /** The modifier that puts the write off until the user is done: `lazy`, or `debounce` with its delay. */
  readonly timing: string | undefined;
  /** The runtime helper that `_number` or `_trim` passes each new value through. */
  converter: 'toNumber' | 'trimText' | undefined;
  /** In a date field, the conversion that makes a Date for a model that holds one. */
  #dateReader: Code | undefined;
  readonly isRequired: boolean;
  readonly target: Target;

  readonly use: DirectiveUse;

  constructor(use: DirectiveUse, element: Element, target: Target) {
    const { attribute, modifiers } = use;
    this.use = use;
    this.element = element;
    this.attribute = attribute;
    this.timing = timingOf(use);
    this.isRequired = modifiers.includes('required');
    if (modifiers.includes('number')) this.converter = 'toNumber';
    else if (modifiers.includes('trim')) this.converter = 'trimText';
    const { file } = element;
    const next = file.names.local('next');
    const writeUnlessEmpty = (written: Written): Code =>
      call(file.helper('unlessEmpty'), valueOf(written), arrow([next], target.write({ next })));
    this.target = this.isRequired ? { ...target, write: writeUnlessEmpty } : target;
  }

  /** Takes in the element's `type`, and gives the text to show if that is a date's. `_required` asks for a date or a number. */
  useInputType(type: string | undefined): Code | undefined {
    const { file } = this.element;
    const isDate = this.use.modifiers.includes('date');
    if (type !== 'date' && type !== 'datetime-local') {
      if (isDate) file.report('model-date-field', this.attribute);
      if (this.isRequired) this.converter = 'toNumber';
      return undefined;
    }
    this.#dateReader = call(file.helper('dateReader'), this.sharedRead, isDate ? literal(true) : undefined);
    return call(file.helper('dateText'), this.sharedRead, literal(type));
  }

  get convert(): Code | undefined {
    return this.#dateReader ?? (this.converter && this.element.file.helper(this.converter));
  }

  /** Whether a component's number input reports its text, as it does to a handler that is written by hand. */
  get keepsText(): boolean {
    return !!this.target.isComputed && !this.convert;
  }

  /** The model, for code that needs it more than once. */
  get sharedRead(): Code {
    const { read, isPair } = this.target;
    // A key that has an effect is shared already, unless it is in a pair.
    return isPair && !isGenerated(read) ? this.element.props.shareEffects(read, 'model') : read;
  }

  /** Converts and stores the text of `field`. */
  write(text: Code, field: Code): Code {
    const { convert } = this;
    const needsField = !!this.#dateReader || this.converter === 'toNumber';
    return this.target.write({ next: convert ? call(convert, text, needsField ? field : undefined) : text });
  }

  /** A function that stores its argument: a value as it is, or with `isUpdate` what a helper's function makes. */
  writer(kind: Omit<Written, 'next'> = {}): Code {
    const next = this.element.file.names.local('next');
    return this.forHelper(arrow([next], this.target.write({ next, ...kind })));
  }

  withoutSetter(own: Code | undefined, event: string): Code | undefined {
    return withoutSetter(own, event, this.target, this.element);
  }

  forHelper<Own extends Code | undefined>(code: Own): Own | Code {
    return hideRefReads(this.element.file, code, this.use.path);
  }

  /** Reports props that the model would overrule, or that contradict it. */
  claim(prop: string, ...rivals: string[]): void {
    const { file, props } = this.element;
    for (const entry of [prop, ...rivals].flatMap((name) => props.find(name) ?? [])) {
      const place = entry.type === 'attribute' ? this.attribute : entry;
      file.report('model-prop-conflict', place, { sets: prop, prop: nameOf(entry) ?? prop });
    }
  }

  /** Runs `handler` before the one that the element would have had. A model with a timing leaves typing to its wrapper. */
  listen(event: string, handler: () => Code, isTyping = true): void {
    const { file, props } = this.element;
    props.update(event, this.attribute, (written) => {
      const own = this.withoutSetter(written, event);
      if (this.timing && isTyping) return own ?? call(file.helper('chain'));
      return own ? call(file.helper('chain'), this.forHelper(handler()), own) : handler();
    });
  }

  /** Gives the element a ref of ours beside its own. */
  addRef(ours: Code): void {
    const { file, props } = this.element;
    props.update('ref', this.attribute, (own) => (own ? call(file.helper('withRef'), ours, own) : ours));
  }

  /** A function that names its record by `id` still reaches it after the field has moved on. Another may not. */
  #pairSettings(): Record<string, Code | undefined> {
    const { read, written, isPair, findsPlaceBy } = this.target;
    const way = findsPlaceBy?.();
    if (!isPair || way === 'id') return {};
    const shown = isGenerated(read) ? written : read;
    return {
      pair: literal((shown && spell(shown)) ?? `<${this.element.tagName}>`),
      isByIndex: way === 'index' ? literal(true) : undefined,
    };
  }

  /** Wraps the element in the component that keeps the typed text apart from the model. */
  keepTypedText(convention: Partial<Convention> = {}): void {
    const { file } = this.element;
    const delay = DEBOUNCE.exec(this.timing ?? '')?.[1];
    const list = (items: Code[]): Code | undefined => (items.length > 0 ? js`[${items}]` : undefined);
    const { read, trace, state, place } = this.target;
    const keys = this.element.file
      .directivesOf(this.element.path.node)
      .flatMap(({ feature, argument = '', modifiers }) =>
        feature.name === 'on' && /^key/i.test(argument) ? modifiers : [],
      )
      .flatMap((modifier) => (SYSTEM_KEYS.includes(modifier) ? [] : (findKeys(modifier) ?? [])));
    const settings = object({
      convert: this.convert,
      delay: delay === undefined ? delay : literal(Number(delay || DEFAULT_DELAY)),
      ...(this.timing && {
        target: place ?? list(changingSteps(read as t.Node, trace, this.use, this.element)),
        records: place ? undefined : list(recordIds(file, trace, this.use.path, state?.depth)),
        ...this.#pairSettings(),
        keepsText: this.keepsText ? literal(true) : undefined,
        keys: list(keys.map(literal)),
        commit: this.writer(),
      }),
      ...Object.fromEntries(
        Object.entries(convention).map(([key, value]) => [key, value === undefined ? value : literal(value)]),
      ),
    });
    const { domTag, path } = this.element;
    const helper = domTag === 'input' || domTag === 'textarea' ? 'typedText' : 'typedValue';
    const type = this.timing && !domTag ? path.node.openingElement.name : undefined;
    this.element.wrapCreated(this.attribute, (created) =>
      call(file.reactHelper(helper), created, settings, type),
    );
  }
}
