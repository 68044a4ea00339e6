/** What linters ask about a compiled file. Nothing is worked out until it is asked for. */
import type * as t from '@babel/types';
import { mayHaveAttribute } from '../../syntax/jsx.ts';
import { isGenerated } from '../core/code.ts';
import type { File } from '../core/file.ts';
import { type Placement, placementsOf } from '../core/placement.ts';
import { keyedBranches } from '../features/branch-keys.ts';

/** The names that one directive declares. They are visible in all of `element` but `hiddenFrom`. */
export interface AliasScope {
  element: t.Node;
  attribute: t.JSXAttribute;
  aliases: t.Identifier[];
  /** Such as `(item, index)`. A default value in them sees the aliases, though the rest of the attribute does not. */
  parameters: t.Node[];
  /** This directive and those outside it. */
  hiddenFrom: t.JSXAttribute[];
}

export class Facts {
  readonly #file: File;
  #placements: Placement[] | undefined;

  constructor(file: File) {
    this.#file = file;
  }

  /** Built-in and custom ones. */
  directiveAttributes(): t.Node[] {
    return [...this.#file.directiveAttributes];
  }

  /** Each comes before those inside it. */
  aliasScopes(): AliasScope[] {
    const file = this.#file;
    return file.survey.jsx.toReversed().flatMap(({ node: element }) =>
      file.directivesOf(element).flatMap((use, index, all) => {
        const { attribute, declarations } = use;
        if (declarations.length === 0) return [];
        return {
          element,
          attribute,
          aliases: [...file.scopes.aliasesOf(use).values()].map(({ id }) => id),
          parameters: declarations.flatMap(({ pattern, init, isItem }) => (init && !isItem ? [] : pattern)),
          hiddenFrom: all.slice(0, index + 1).flatMap((each) => (each.sees === use ? [] : each.attribute)),
        };
      }),
    );
  }

  /** Expressions that only look like operations, such as the `item in list` of a loop. */
  falseOperations(): t.BinaryExpression[] {
    return [...this.#file.uses.values()].flat().flatMap((use) => use.feature.falseOperation?.(use) ?? []);
  }

  /** The rows that are keyed by their index, unless that is all there is to key them by. */
  unkeyedRows(): t.JSXOpeningElement[] {
    return [...this.#file.uses]
      .filter(([, uses]) => uses.some((use) => use.feature.needsKey?.(use)))
      .map(([row]) => (row as t.JSXElement).openingElement)
      .filter((row) => !mayHaveAttribute(row, 'key'));
  }

  /** The branches that get keys so as not to share a field, by choice. */
  keyedBranches(): t.JSXElement[][] {
    return this.#file.state(keyedBranches);
  }

  /** The user's code that no longer runs exactly once where it is written. */
  guardedCode(): (Placement & { code: t.Node })[] {
    return this.#placed().filter(
      (each): each is Placement & { code: t.Node } => !isGenerated(each.code) && !!each.guard,
    );
  }

  /** The user's variables that generated code reads, such as a model's setter. Each resolves from its `origin`. */
  impliedReads(): { name: string; origin: t.Node }[] {
    const { generated } = this.#file.names;
    return this.#placed().flatMap(({ code, origin }) =>
      code.type === 'name' && code.name && !generated.has(code.name) ? { name: code.name, origin } : [],
    );
  }

  #placed(): Placement[] {
    return (this.#placements ??= placementsOf([
      ...this.#file.edits,
      ...this.#file.constants.map(({ body, value }) => ({ path: body, code: value })),
    ]));
  }
}
