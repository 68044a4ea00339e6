import type * as t from '@babel/types';
import type * as runtime from '../../runtime/index.ts';
import type * as reactRuntime from '../../runtime/react/index.ts';
import type { Path } from './ast.ts';
import type { Code, Name } from './code.ts';
import type { CustomUse } from './custom.ts';
import { createDiagnostic, type Details, type Diagnostic, type DiagnosticCode } from './diagnostics.ts';
import type { Use } from './directive.ts';
import type { Element } from './element.ts';
import { Names } from './names.ts';
import type { ResolvedOptions } from './options.ts';
import { Scopes } from './scope.ts';
import { type Survey, surveyFile } from './survey.ts';
import { tagLocals, type TagName } from './tags/imports.ts';

/** Puts `code` in the place of the node at `path`. */
export interface Edit {
  path: Path;
  code: Code;
}

/** Source text that is compiled away, and the text of the same spelling that stands for it in the output. */
export interface Twin {
  dropped: t.Node;
  kept: t.Node;
}

/** All that one compilation knows and has produced so far. */
export class File {
  readonly root: Path<t.Program>;
  readonly options: ResolvedOptions;
  readonly filename: string | undefined;
  readonly tagLocals: Set<string>;
  readonly survey: Survey;
  readonly names: Names;
  readonly scopes: Scopes;

  /** Every element that needs lowering, with its built-in directives; tags and others may have none. */
  readonly uses = new Map<t.Node, Use[]>();
  readonly customUses = new Map<t.Node, CustomUse[]>();
  readonly tags = new Map<t.Node, TagName>();
  readonly directiveAttributes = new Set<t.Node>();
  /** Elements that wait for their parent to lower them, with their children done. */
  readonly elements = new Map<t.Node, Element>();
  /** The lowered children of elements, where they differ from the written ones. */
  readonly children = new Map<t.Node, Code[]>();
  /** The keys of elements that a `<For>` returns. */
  readonly defaultKeys = new Map<t.Node, Name>();
  /** The parameter that a loop must add because code inside it needs the row's key. */
  readonly rowKeys = new Map<Use, Name>();
  /** The loops whose row a model inside an x-memo writes to. */
  readonly memoRows = new Map<Use, Set<Use>>();

  readonly edits: Edit[] = [];
  readonly twins: Twin[] = [];
  /** Statements for the top of the file, as source text. */
  readonly preamble = new Set<string>();
  readonly diagnostics: Diagnostic[] = [];

  constructor(program: t.Program, options: ResolvedOptions, filename: string | undefined, nameSuffix = '') {
    this.root = { node: program, parent: undefined, key: '', index: -1 };
    this.options = options;
    this.filename = filename;
    this.tagLocals = tagLocals(program);
    this.survey = surveyFile(this.root, this.tagLocals);
    this.names = new Names(this.survey.identifiers, nameSuffix);
    this.scopes = new Scopes(this.survey, this.uses);
  }

  report<C extends DiagnosticCode>(code: C, node: t.Node, ...details: Details<C>): Diagnostic {
    const diagnostic = createDiagnostic(this.options.prefix, code, node, ...details);
    this.diagnostics.push(diagnostic);
    return diagnostic;
  }

  /** The use of a built-in directive on a node, if it has one. */
  findUse(node: t.Node, directive: string): Use | undefined {
    return this.uses.get(node)?.find((use) => use.directive.name === directive);
  }

  /** Imports a helper of the runtime, and returns its name in this file. */
  helper(name: keyof typeof runtime): Name {
    return this.names.imported(this.options.runtime, name);
  }

  /** Imports one of the helpers that need React. */
  reactHelper(name: keyof typeof reactRuntime): Name {
    return this.names.imported(`${this.options.runtime}/react`, name);
  }

  /** Declares an object whose identity stands for one place in the source. */
  site(hint: string): Name {
    const site = this.names.fresh(hint);
    this.preamble.add(`const ${site.name} = {};`);
    return site;
  }
}
