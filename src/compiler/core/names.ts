import { capitalise } from '../../syntax/words.ts';
import { type Name, name } from './code.ts';

export interface Import {
  source: string;
  imported: string;
  local: string;
}

/** Hands out names that occur nowhere in the file, so they neither capture nor shadow the user's. */
export class Names {
  readonly imports: Import[] = [];
  /** Every name handed out. */
  readonly generated = new Set<string>();
  /**
   * Jest moves a `jest.mock` factory above the imports, and refuses one that uses a variable from outside unless its
   * name starts with "mock". In such a file ours do.
   */
  areMocked = false;
  readonly #taken: Set<string>;
  readonly #given = new Map<string, Name>();
  readonly #nextSuffix = new Map<string, number>();
  readonly #ending: string;

  constructor(taken: Set<string>, ending = '') {
    this.#ending = ending;
    this.#taken = taken;
  }

  /** Keeps clear of a name that the file declares in a string. */
  reserve(text: string): void {
    this.#taken.add(text);
  }

  /** A name that no other call returns. */
  fresh(hint: string): Name {
    let suffix = this.#nextSuffix.get(hint) ?? 2;
    let text = hint + this.#ending;
    while (this.#taken.has(text)) text = `${hint}${suffix++}${this.#ending}`;
    this.#nextSuffix.set(hint, suffix);
    this.#taken.add(text);
    this.generated.add(text);
    return name(text);
  }

  /** A fresh name for the top of the file. */
  topLevel(hint: string): Name {
    if (!this.areMocked) return this.fresh(hint);
    // A component's name must keep its capital.
    return this.fresh(/^[A-Z]/.test(hint) ? `Mock${hint}` : `mock${capitalise(hint)}`);
  }

  /** The same name for the same hint and variant: for parameters, which need only differ where they nest. */
  local(hint: string, variant = 0): Name {
    return this.#once(`${hint} ${variant}`, () => this.fresh(hint));
  }

  imported(source: string, imported: string, hint = imported): Name {
    return this.#once(`${imported} from ${source}`, () => {
      const local = this.topLevel(hint);
      this.imports.push({ source, imported, local: local.name });
      return local;
    });
  }

  #once(key: string, create: () => Name): Name {
    let given = this.#given.get(key);
    if (!given) this.#given.set(key, (given = create()));
    return given;
  }
}
