/** The statements that lowered code needs at the top of its file. */
import type { File } from '../../core/file.ts';
import type { Import } from '../../core/names.ts';

export interface Header {
  /** Source text, one statement each. */
  statements: string[];
  /** The two parts of `statements`, for a host that writes its own. */
  imports: Import[];
  preamble: string[];
  /** The index in the program's body at which they go: after the leading imports, so polyfills load first. */
  index: number;
}

export function createHeader(file: File): Header {
  const { body, sourceType } = file.root.node;
  const bySource = new Map<string, Import[]>();
  for (const entry of file.names.imports.toSorted((a, b) => (a.imported < b.imported ? -1 : 1))) {
    bySource.set(entry.source, [...(bySource.get(entry.source) ?? []), entry]);
  }

  const loader = sourceType === 'script' && bySource.size > 0 ? requireIn(file) : undefined;
  const statements = [...bySource].flatMap(([source, imports]) =>
    loader
      ? requireStatements(`${loader}(${JSON.stringify(source)})`, imports)
      : `import { ${specifiers(imports, ' as ')} } from ${JSON.stringify(source)};`,
  );

  // A mock's factory runs as soon as one of the user's imports needs it.
  const index = file.names.areMocked
    ? 0
    : body.findIndex((statement) => statement.type !== 'ImportDeclaration');
  const preamble = [...file.preamble];
  return {
    statements: [...statements, ...preamble],
    imports: file.names.imports,
    preamble,
    index: index < 0 ? body.length : index,
  };
}

const specifiers = (imports: Import[], separator: string): string =>
  imports
    .map(({ imported, local }) => (imported === local ? local : imported + separator + local))
    .join(', ');

/** A CommonJS module's default export may be the module itself: `module.exports = Component`. `??` would count as a branch in coverage. */
function requireStatements(call: string, imports: Import[]): string[] {
  const named = imports.filter(({ imported }) => imported !== 'default');
  const defaults = imports.filter(({ imported }) => imported === 'default');
  return [
    ...(named.length > 0 ? [`const { ${specifiers(named, ': ')} } = ${call};`] : []),
    ...defaults.map(({ local }) => `const ${local} = [${call}.default, ${call}].filter(Boolean)[0];`),
  ];
}

/** How a script reaches CommonJS's `require`, even if it has one of its own. */
function requireIn(file: File): string {
  const own = file.scopes.resolve('require', file.root);
  if (!own) return 'require';
  if (file.scopes.resolve('module', file.root)) file.report('require-shadowed', own.id);
  return 'module.require';
}
