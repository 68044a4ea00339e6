import type * as t from '@babel/types';
import type * as runtime from '../../runtime/index.ts';
import type * as reactRuntime from '../../runtime/react/index.ts';
import type { Path } from './ast.ts';
import type { Code, Name } from './code.ts';
import { createDiagnostic, type Details, type Diagnostic, type DiagnosticCode } from './diagnostics.ts';
import type { Use } from './directive.ts';
import { Names } from './names.ts';
import type { ResolvedOptions } from './options.ts';
import { Scopes } from './scope.ts';
import { type Survey, surveyFile } from './survey.ts';

/** Puts `code` in the place of the node at `path`. */
export interface Edit {
  path: Path;
  code: Code;
}

/** All that one compilation knows and has produced so far. */
export class File {
  readonly root: Path<t.Program>;
  readonly options: ResolvedOptions;
  readonly survey: Survey;
  readonly names: Names;
  readonly scopes: Scopes;

  readonly uses = new Map<t.Node, Use[]>();
  readonly directiveAttributes = new Set<t.Node>();
  /** The lowered children of elements and fragments, where they differ from the written ones. */
  readonly children = new Map<t.Node, Code[]>();
  /** The parameter that a loop must add because code inside it needs the row's key. */
  readonly rowKeys = new Map<Use, Name>();

  readonly edits: Edit[] = [];
  /** Statements for the top of the file, as source text. */
  readonly preamble: string[] = [];
  readonly diagnostics: Diagnostic[] = [];

  constructor(program: t.Program, options: ResolvedOptions) {
    this.root = { node: program, parent: undefined, key: '', index: -1 };
    this.options = options;
    this.survey = surveyFile(this.root);
    this.names = new Names(new Set(this.survey.identifiers));
    this.scopes = new Scopes(this.survey, this.uses);
  }

  report<C extends DiagnosticCode>(code: C, node: t.Node, ...details: Details<C>): Diagnostic {
    const diagnostic = createDiagnostic(this.options.prefix, code, node, ...details);
    this.diagnostics.push(diagnostic);
    return diagnostic;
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
    this.preamble.push(`const ${site.name} = {};`);
    return site;
  }
}
