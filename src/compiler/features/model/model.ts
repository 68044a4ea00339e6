import type * as t from '@babel/types';
import { arrow, call, type Code, literal, object } from '../../core/code.ts';
import type { DirectiveUse } from '../../core/feature.ts';
import type { Element } from '../../core/element.ts';
import { nameOf } from '../../core/props.ts';
import type { Target } from './target.ts';

/** One x-model, with the pieces that every kind of field builds its props from. */
export class Model {
  readonly element: Element;
  readonly attribute: t.JSXAttribute;
  readonly read: Code;
  readonly isLazy: boolean;
  /** The runtime helper that `_number` or `_trim` passes each new value through. */
  converter: 'toNumber' | 'trimText' | undefined;
  readonly #target: Target;

  constructor({ attribute, modifiers }: DirectiveUse, element: Element, target: Target) {
    this.element = element;
    this.attribute = attribute;
    this.read = target.read;
    this.isLazy = modifiers.includes('lazy');
    if (modifiers.includes('number')) this.converter = 'toNumber';
    else if (modifiers.includes('trim')) this.converter = 'trimText';
    this.#target = target;
  }

  get convert(): Code | undefined {
    return this.converter && this.element.file.helper(this.converter);
  }

  /** Converts and stores a new value. */
  write(next: Code, mayBeFunction: boolean): Code {
    const { convert } = this;
    return convert ? this.#target.write(call(convert, next), false) : this.#target.write(next, mayBeFunction);
  }

  /** A function that stores its argument as it is, for helpers that convert by themselves. */
  writer(mayBeFunction: boolean): Code {
    const next = this.element.file.names.local('next');
    return arrow([next], this.#target.write(next, mayBeFunction));
  }

  /** Reports props that the model would overrule, or that contradict it. */
  claim(prop: string, ...rivals: string[]): void {
    const { file, props } = this.element;
    for (const entry of [prop, ...rivals].flatMap((name) => props.find(name) ?? [])) {
      const place = entry.type === 'attribute' ? this.attribute : entry;
      file.report('model-prop-conflict', place, { sets: prop, prop: nameOf(entry) ?? prop });
    }
  }

  /** Runs `handler` before the one that the element would have had. A lazy model only keeps that one. */
  listen(event: string, handler: () => Code): void {
    const { file, props } = this.element;
    props.update(event, this.attribute, (own) => {
      if (this.isLazy) return own ?? call(file.helper('chain'));
      return own ? call(file.helper('chain'), handler(), own) : handler();
    });
  }

  /** Wraps the element in the component that keeps the typed text apart from the model. */
  keepTypedText(convention: { prop?: string; event?: string; argument?: number } = {}): void {
    const { file } = this.element;
    const settings = object({
      convert: this.convert,
      commit: this.isLazy ? this.writer(false) : undefined,
      ...Object.fromEntries(
        Object.entries(convention).map(([key, value]) => [key, value === undefined ? value : literal(value)]),
      ),
    });
    const { domTag, path } = this.element;
    const helper = domTag === 'input' || domTag === 'textarea' ? 'typedText' : 'typedValue';
    const type = this.isLazy && !domTag ? path.node.openingElement.name : undefined;
    this.element.wrapCreated(this.attribute, (created) =>
      call(file.reactHelper(helper), created, settings, type),
    );
  }
}
