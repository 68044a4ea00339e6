/** The contract between a feature and the phases. Built-in directives, tags and custom directives all keep it. */
import type * as t from '@babel/types';
import type { Declaration, Declarer } from '../../syntax/scope.ts';
import type { Code } from './code.ts';
import type { Element } from './element.ts';
import type { File } from './file.ts';
import type { ResolvedOptions } from './options.ts';

/** One feature on one element. A feature adds the fields that it needs later. */
export interface Use {
  feature: Feature;
}

/** Only `lower` is needed. The other members are in the order in which they are asked for. */
export interface Feature<Own extends Use = Use> {
  /** Regular expressions, as source text. Any file that uses the feature matches one; other files are not parsed. */
  marks?(options: Omit<ResolvedOptions, 'pattern'>): string[];
  /** The variables whose references `file.survey` must list. */
  watches?(program: t.Program): Iterable<string>;
  /** Whether an attribute of this name is the feature's own. A directive need not say so. */
  ownsAttribute?(name: string, options: ResolvedOptions): boolean;
  /** Finds the feature's uses and gives them to `file.addUse`. A directive's are found by its name, before this. */
  analyse?(file: File): void;

  /** The element is compiled away, so it has no props for other features to set. */
  replacesElement?: boolean;
  /** Whether the element is left for its parent to lower, as `<Else>` is for `<If>`. */
  isPartOfParent?(use: Own, element: Element): boolean;
  /** Returns the element's code. `inner` lowers the features inside this one, and then creates the element. */
  lower(use: Own, element: Element, inner: () => Code): Code;
  /** Called for each x-else or x-empty that follows `first`, if either element has this feature, to check that they fit. */
  checkContinuation?(first: Element, next: Element, continuing: DirectiveUse): void;

  /** For linters: whether the element is a row of a list whose order can change. */
  needsKey?(use: Own): boolean;
  /** For linters: an expression that only looks like an operation, such as `item in list`. */
  falseOperation?(use: Own): t.BinaryExpression | undefined;
}

/** A feature that is written as an attribute: `<prefix>-<name>[:<argument>][_<modifier>…]`. */
export interface Directive extends Feature<DirectiveUse> {
  /** The name after the prefix, and other spellings of it. */
  name: string;
  otherNames?: string[];
  /** One line for editors. */
  help: string;
  /** A right use, without the prefix. Diagnostics show it. */
  example: string;
  value: 'required' | 'optional' | 'none';
  /** The value may be written in quotes. For other directives that is an error. */
  takesString?: boolean;
  /** `x-if="ok"` is an error whose quick fix is `x-if={ok}`. Return false where such a fix would change the meaning. */
  isEvident?(use: DirectiveUse & { value: t.Expression }): boolean;
  /** Absent if it takes none. */
  argument?: 'required' | 'optional';
  /** The arguments for editors to offer. */
  arguments?: readonly string[];
  /** Those to offer in their place on a component, given the names of its props. */
  argumentsFor?(props: string[]): string[];
  /** The modifiers for editors to offer. Absent if it takes none; `lower` checks them. */
  modifiers?(argument: string | undefined): readonly string[];
  /** An element may have several uses if this tells them apart. By default it may have one. */
  identity?(use: DirectiveUse): string;
  /** Directives of one group exclude each other. */
  group?: string;
  /** It renders the element many times. An x-if inside it then filters the rows, and cannot start a chain. */
  repeats?: boolean;
  /** It changes the element's props, so it makes no sense on a fragment or on an element that is compiled away. */
  setsProps?: boolean;
  /** The names it declares for the directives inside it, the other attributes and the children. */
  declares?(use: DirectiveUse): Declaration[];
}

/** One directive attribute. Names in its value are resolved from `path`. */
export interface DirectiveUse extends Use, Declarer {
  feature: Directive;
  /** The attribute's name as written. */
  name: string;
  argument: string | undefined;
  modifiers: string[];
  /** Absent if none was written, or if the one written was reported as wrong. */
  value: t.Expression | undefined;
  attribute: t.JSXAttribute;
}

export const isDirective = (feature: Feature): feature is Directive => 'example' in feature;

export const isDirectiveUse = (use: Use): use is DirectiveUse => isDirective(use.feature);
