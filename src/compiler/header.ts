/** The statements that lowered code needs at the top of its file. */
import type { File } from './file.ts';
import type { Import } from './names.ts';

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
  const statements = [...bySource].map(([source, imports]) => {
    const separator = loader ? ': ' : ' as ';
    const list = imports.map(({ imported, local }) =>
      imported === local ? local : imported + separator + local,
    );
    return loader
      ? `const { ${list.join(', ')} } = ${loader}(${JSON.stringify(source)});`
      : `import { ${list.join(', ')} } from ${JSON.stringify(source)};`;
  });

  const index = body.findIndex((statement) => statement.type !== 'ImportDeclaration');
  const preamble = [...file.preamble];
  return {
    statements: [...statements, ...preamble],
    imports: file.names.imports,
    preamble,
    index: index < 0 ? body.length : index,
  };
}

/** How a script reaches CommonJS's `require`, even if it has one of its own. */
function requireIn(file: File): string {
  const own = file.scopes.resolve('require', file.root);
  if (!own) return 'require';
  if (file.scopes.resolve('module', file.root)) file.report('require-shadowed', own.id);
  return 'module.require';
}
