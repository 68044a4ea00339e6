import type * as t from '@babel/types';
import type * as runtime from '../../../runtime/index.ts';
import type * as reactRuntime from '../../../runtime/react/index.ts';
import { type Path, rootOf } from '../../syntax/ast.ts';
import { MAX_DEPTH } from '../../syntax/limits.ts';
import { Scopes } from '../../syntax/scope.ts';
import { type Survey, surveyFile } from '../../syntax/survey.ts';
import { call, type Code, js, type Name } from './code.ts';
import { createDiagnostic, type Details, type Diagnostic, type DiagnosticCode } from './diagnostics.ts';
import type { Element } from './element.ts';
import { type DirectiveUse, isDirectiveUse, type Use } from './feature.ts';
import { Names } from './names.ts';
import type { ResolvedOptions } from './options.ts';

/** Puts `code` in the place of the node at `path`. */
export interface Edit {
  path: Path;
  code: Code;
}

/** A `const` that is added to a function, for all its elements to share. */
export interface Constant {
  name: Name;
  value: Code;
  /** A block, or the expression that is an arrow function's body. */
  body: Path;
  /** The statement of the block that it follows. Without one it comes first. */
  after?: t.Node;
}

/**
 * Every branch of a slot repeats its parameters, but only those of the first branch reach the output.
 * A name that is dropped like this is paired with the one that stays, so that rename and lint still find it.
 */
export interface Twin {
  dropped: t.Node;
  kept: t.Node;
}

export interface FileSettings {
  filename?: string;
  /** Ends every generated name. In an editor, one must not shadow a name that the user is about to type. */
  nameSuffix?: string;
  /** The code is for TypeScript to read, so it may hold calls whose only job is to be type-checked. */
  isForTypes?: boolean;
  /** The code is for people to keep, so it holds nothing that only helps React Compiler or a coverage tool. */
  isToKeep?: boolean;
  /** The variables whose references the survey lists. */
  watched?: ReadonlySet<string>;
}

/** All that one compilation knows and has produced so far. */
export class File {
  readonly root: Path<t.Program>;
  readonly options: ResolvedOptions;
  readonly filename: string | undefined;
  readonly isForTypes: boolean;
  readonly isForBuild: boolean;
  readonly survey: Survey;
  readonly names: Names;
  readonly scopes: Scopes;

  /** Every element that needs lowering, with its uses from the outermost to the innermost. */
  readonly uses = new Map<t.Node, Use[]>();
  /** The attributes that belong to a feature, and so are no props. */
  readonly directiveAttributes = new Set<t.Node>();
  /** Elements that wait for their parent to lower them, with their children done. */
  readonly elements = new Map<t.Node, Element>();
  /** The lowered children of elements, where they differ from the written ones. */
  readonly children = new Map<t.Node, Code[]>();

  readonly edits: Edit[] = [];
  readonly constants: Constant[] = [];
  readonly twins: Twin[] = [];
  /** Statements for the top of the file, as source text. */
  readonly preamble = new Set<string>();
  readonly diagnostics: Diagnostic[] = [];

  readonly #states = new Map<unknown, unknown>();

  constructor(program: t.Program, options: ResolvedOptions, settings: FileSettings) {
    const { filename, nameSuffix, isForTypes = false, watched } = settings;
    this.root = rootOf(program);
    this.options = options;
    this.filename = filename;
    this.isForTypes = isForTypes;
    this.isForBuild = !isForTypes && !settings.isToKeep;
    this.survey = surveyFile(this.root, watched);
    this.names = new Names(this.survey.identifiers, nameSuffix);
    this.scopes = new Scopes(this.survey, (element) => this.directivesOf(element));
  }

  /** A feature's own state for this file. `create` makes it on first use, and is the key to it from then on. */
  state<State>(create: (file: File) => State): State {
    if (!this.#states.has(create)) this.#states.set(create, create(this));
    return this.#states.get(create) as State;
  }

  report<C extends DiagnosticCode>(code: C, node: t.Node, ...details: Details<C>): Diagnostic {
    const diagnostic = createDiagnostic(this.options.prefix, code, node, ...details);
    this.diagnostics.push(diagnostic);
    return diagnostic;
  }

  /** Reports code that nests too deeply, and drops the file's edits, as no emitter could apply them. */
  refuseAsTooDeep(place: t.Node): void {
    this.report('too-deep', place, { limit: MAX_DEPTH });
    this.edits.length = this.constants.length = 0;
  }

  addUse<Own extends Use>(element: t.Node, use: Own): void {
    this.uses.set(element, [...(this.uses.get(element) ?? []), use]);
  }

  /** The built-in directives on a node, outermost first. */
  directivesOf(node: t.Node): DirectiveUse[] {
    return this.uses.get(node)?.filter(isDirectiveUse) ?? [];
  }

  /** The use of one built-in directive on a node, if it has that. */
  findUse(node: t.Node, directive: string): DirectiveUse | undefined {
    return this.directivesOf(node).find(({ feature }) => feature.name === directive);
  }

  /** Whether a feature compiles the element away. */
  isReplaced(element: t.Node): boolean {
    return !!this.uses.get(element)?.some(({ feature }) => feature.replacesElement);
  }

  /** Imports a helper of the runtime, and returns its name in this file. */
  helper(name: keyof typeof runtime): Name {
    return this.names.imported(this.options.runtime, name);
  }

  /** Imports one of the helpers that need React. */
  reactHelper(name: keyof typeof reactRuntime): Name {
    return this.names.imported(`${this.options.runtime}/react`, name);
  }

  /**
   * `value ?? fallback`, for a fallback with no effect. A build gets a call, because a coverage tool would count `??` as a
   * branch that the user never wrote.
   */
  orElse(value: Code, fallback: Code): Code {
    return this.isForBuild ? call(this.helper('orElse'), value, fallback) : js`${value} ?? ${fallback}`;
  }

  /** Declares an empty object at the top of the file. At run time, it tells this place in the source from others. */
  site(hint: string): Name {
    const site = this.names.topLevel(hint);
    this.preamble.add(`const ${site.name} = {};`);
    return site;
  }
}
