/** What linters ask about a compiled file. Nothing is worked out until it is asked for. */
import type * as t from '@babel/types';
import { closest, unwrap } from './ast.ts';
import { isGenerated } from './code.ts';
import type { Use } from './directive.ts';
import type { File } from './file.ts';
import { jsxName } from './jsx.ts';
import { readLoopHeader } from './loop-header.ts';
import { type Placement, placementsOf } from './placement.ts';

/** The names that one directive declares. They are visible in all of `element` but `hiddenFrom`. */
export interface AliasScope {
  element: t.Node;
  attribute: t.JSXAttribute;
  aliases: t.Identifier[];
  /** The expressions that stand for a list of parameters. They see the aliases, though their attribute does not. */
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
    const { uses, scopes, survey } = this.#file;
    return survey.jsx.toReversed().flatMap(({ node: element }) =>
      (uses.get(element) ?? []).flatMap((use, index, all) => {
        const declarations = use.directive.declares?.(use) ?? [];
        if (declarations.length === 0) return [];
        return {
          element,
          attribute: use.attribute,
          aliases: [...scopes.aliasesOf(use).values()].map(({ id }) => id),
          parameters: declarations.flatMap(({ pattern, init, isItem }) => (init && !isItem ? [] : pattern)),
          hiddenFrom: all.slice(0, index + 1).map(({ attribute }) => attribute),
        };
      }),
    );
  }

  /** The `in` of each loop header, which is no operator. */
  loopOperators(): t.BinaryExpression[] {
    return this.#loops().flatMap((use) => readLoopHeader(use)?.operator.node ?? []);
  }

  /** The rows that are keyed by their index, unless that is all there is to key them by. */
  unkeyedRows(): t.JSXOpeningElement[] {
    const { defaultKeys, survey, tags } = this.#file;
    const rows = this.#loops().flatMap((use) => {
      const header = readLoopHeader(use);
      return header && unwrap(header.collection).type !== 'NumericLiteral' ? [use.path.parent?.node] : [];
    });
    for (const path of survey.jsx) {
      if (path.node.type !== 'JSXElement' || !defaultKeys.has(path.node)) continue;
      const loop = closest(path.parent, ({ node }) => tags.get(node) === 'For')?.node as t.JSXElement;
      if (mayHave(loop.openingElement, 'of')) rows.push(path.node.openingElement);
    }
    return (rows as t.JSXOpeningElement[]).filter((row) => !mayHave(row, 'key'));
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

  #loops(): Use[] {
    return [...this.#file.uses.values()].flat().filter(({ directive }) => directive.name === 'for');
  }

  #placed(): Placement[] {
    return (this.#placements ??= placementsOf(this.#file.edits));
  }
}

const mayHave = ({ attributes }: t.JSXOpeningElement, name: string): boolean =>
  attributes.some((entry) => entry.type !== 'JSXAttribute' || jsxName(entry.name) === name);
