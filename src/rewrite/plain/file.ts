import type * as t from '@babel/types';
import type { File } from '../../compiler/index.ts';
import type { Path } from '../../syntax/ast.ts';
import { variableName } from '../../syntax/jsx.ts';
import type { Binding } from '../../syntax/scope.ts';
import type { ParsedSource } from '../splice.ts';
import type { TypeOf } from './kinds.ts';

/**
 * Biome and oxlint read a directive as plain JavaScript. They may find an `undeclared` alias, a `comma` operator in
 * `(item, index)`, a `hole` in `[, value]`, an `optional` chain after `in`, or an unused `setter`. They take an
 * alias for the outer variable that it `shadows`.
 */
export type Misreading = 'undeclared' | 'comma' | 'hole' | 'optional' | 'setter' | 'shadows';

/** A file whose plain JSX is being read. It may have directives too. */
export interface PlainFile extends ParsedSource {
  ast: t.File;
  /** The compiler's view of it. */
  file: File;
  /** Absent if the file has no types. */
  typeOf?: TypeOf;
  /** What the project's linters would report. */
  misreadings?: Misreading[];
}

/** The places where a variable is named, other than its declaration. */
export function referencesTo({ paths, file }: PlainFile, binding: Binding): Path[] {
  const all = file.state(allReferences);
  if (all.size === 0) {
    for (const path of paths) {
      const name = variableName(path);
      const target = name && file.scopes.resolve(name, path);
      if (target && path.node !== target.id && !all.get(target)?.push(path)) all.set(target, [path]);
    }
  }
  return all.get(binding) ?? [];
}

const allReferences = (): Map<Binding, Path[]> => new Map();
