import type * as t from '@babel/types';
import { call, type Code } from './code.ts';
import type { File } from './file.ts';
import type { Props } from './props.ts';

/**
 * An element's `key`. A loop offers a default one to its row. The key then ends up on whatever is outermost:
 * a feature that wraps the element takes it, and otherwise the element keeps it.
 */
export class Key {
  readonly #file: File;
  readonly #props: Props;
  readonly #opening: t.JSXOpeningElement;
  /** A function, as asking a loop for its key may add a parameter to it. */
  #default: (() => Code) | undefined;

  constructor(file: File, props: Props, opening: t.JSXOpeningElement) {
    this.#file = file;
    this.#props = props;
    this.#opening = opening;
  }

  /** Whether a key is written or offered. A spread may bring one in any case. */
  get isExpected(): boolean {
    return !!this.#default || !!this.#props.written('key');
  }

  // Not a public field. V8 puts a function literal that is assigned straight to a property in the old generation,
  // where it keeps the whole AST alive through every minor collection. That doubles the time of a compilation.
  offerDefault(key: () => Code): void {
    this.#default = key;
  }

  dropDefault(): void {
    this.#default = undefined;
  }

  /** Removes the key, to put it on a wrapper. */
  take(): Code | undefined {
    const fallback = this.#props.written('key') ? undefined : this.#default?.();
    const own = this.#props.take('key');
    this.dropDefault();
    return own && fallback ? this.#file.orElse(own, fallback) : (own ?? fallback);
  }

  /** As `take`, but a spread is left alone, and does not run. */
  takeWritten(): Code | undefined {
    const key = this.#props.remove('key') ?? this.#default?.();
    this.dropDefault();
    return key;
  }

  /**
   * As `take`, for a wrapper such as x-memo's, inside which the element is still created with its own spreads.
   * The default stays on offer if there are any, so that `addDefault` takes the key out of them too.
   */
  takeAhead(): Code | undefined {
    const offered = this.#props.spreadsOver('key').length > 0 ? this.#default : undefined;
    const key = this.take();
    this.#default = offered;
    return key;
  }

  /** Puts the default key on the element itself, if it is still wanted. */
  addDefault(): void {
    if (!this.#default || this.#props.written('key')) return;
    const key = this.take();
    // React warns if a spread brings a key, so each spread loses its own. Writing ours after the spread would silence
    // that too, but SWC then compiles the element in a way that makes React ask its children for keys.
    this.#props.mapSpreads((spread) => call(this.#file.helper('withoutKey'), spread));
    if (key) this.#props.addFirst('key', key, this.#opening.name);
  }
}
