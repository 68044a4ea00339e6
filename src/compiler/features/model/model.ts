import type * as t from '@babel/types';
import { closest, isFunction, unwrap } from '../../../syntax/ast.ts';
import { arrow, call, type Code, isGenerated, js, literal, object } from '../../core/code.ts';
import type { Element } from '../../core/element.ts';
import type { DirectiveUse } from '../../core/feature.ts';
import type { Convention } from '../../core/options.ts';
import { nameOf } from '../../core/props.ts';
import { changingSteps } from './path.ts';
import type { Written } from './state.ts';
import type { Target } from './target.ts';

/** The digits are milliseconds. */
export const DEBOUNCE = /^debounce(\d{0,9})$/;
const DEFAULT_DELAY = 250;

/** One x-model, with the pieces that every kind of field builds its props from. */
export class Model {
  readonly element: Element;
  readonly attribute: t.JSXAttribute;
  readonly read: Code;
  /** The modifier that puts the write off until the user is done: `lazy`, or `debounce` with its delay. */
  readonly timing: string | undefined;
  /** The runtime helper that `_number` or `_trim` passes each new value through. */
  converter: 'toNumber' | 'trimText' | undefined;
  readonly target: Target;

  readonly #use: DirectiveUse;

  constructor(use: DirectiveUse, element: Element, target: Target) {
    const { attribute, modifiers } = use;
    this.#use = use;
    this.element = element;
    this.attribute = attribute;
    this.read = target.read;
    this.timing = modifiers.find((each) => DEBOUNCE.test(each)) ?? modifiers.find((each) => each === 'lazy');
    if (modifiers.includes('number')) this.converter = 'toNumber';
    else if (modifiers.includes('trim')) this.converter = 'trimText';
    this.target = target;
  }

  get convert(): Code | undefined {
    return this.converter && this.element.file.helper(this.converter);
  }

  /** A component may call a handler long after it got it, and x-memo keeps old handlers. A field calls its latest. */
  get #mayBeLate(): boolean {
    const { file, path, domTag } = this.element;
    return !domTag || domTag.includes('-') || !!closest(path, ({ node }) => !!file.findUse(node, 'memo'));
  }

  /** Stores a value as it is. */
  store(written: Written): Code {
    return this.target.write({ ...written, mayBeLate: this.#mayBeLate });
  }

  /** Converts and stores a new value. */
  write(next: Code, mayBeFunction: boolean): Code {
    const { convert } = this;
    return this.store(convert ? { next: call(convert, next) } : { next, mayBeFunction });
  }

  /** A function that stores its argument as it is, for helpers that convert by themselves. */
  writer(mayBeFunction: boolean): Code {
    const next = this.element.file.names.local('next');
    return arrow([next], this.store({ next, mayBeFunction }));
  }

  /** As `writer`, for a checkbox that may be one of a group. The helper also passes a function that toggles its value. */
  groupWriter(mayBeFunction: boolean): Code {
    const [next, update] = ['next', 'update'].map((hint) => this.element.file.names.local(hint)) as [
      Code,
      Code,
    ];
    return this.target.isPair
      ? this.writer(mayBeFunction)
      : arrow([next, update], this.store({ next, mayBeFunction, update }));
  }

  /** The element's own handler. In `<input {...props} x-model={props.value} />` that is the setter, which is left out. */
  withoutSetter(own: Code | undefined): Code | undefined {
    const { setter } = this.target;
    const mayBeSetter = own && setter && (isGenerated(own) ? this.#hasSpread : !isFunction(unwrap(own)));
    return mayBeSetter ? call(this.element.file.helper('otherThan'), own, setter) : own;
  }

  get #hasSpread(): boolean {
    return this.element.path.node.openingElement.attributes.some(({ type }) => type === 'JSXSpreadAttribute');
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
      const own = this.withoutSetter(written);
      if (this.timing && isTyping) return own ?? call(file.helper('chain'));
      return own ? call(file.helper('chain'), handler(), own) : handler();
    });
  }

  /** Gives the element a ref of ours beside its own. */
  addRef(ours: Code): void {
    const { file, props } = this.element;
    props.update('ref', this.attribute, (own) => (own ? call(file.helper('withRef'), ours, own) : ours));
  }

  /** Wraps the element in the component that keeps the typed text apart from the model. */
  keepTypedText(convention: Partial<Convention> = {}): void {
    const { file } = this.element;
    const delay = DEBOUNCE.exec(this.timing ?? '')?.[1];
    const steps = this.timing ? changingSteps(this.target.read, this.#use, this.element) : [];
    const settings = object({
      convert: this.convert,
      delay: delay === undefined ? delay : literal(Number(delay || DEFAULT_DELAY)),
      target: steps.length > 0 ? js`[${steps}]` : undefined,
      commit: this.timing ? this.writer(false) : undefined,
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
