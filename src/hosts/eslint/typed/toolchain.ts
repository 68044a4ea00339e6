/** Loads the user's typescript-eslint on first use, and describes what we need of it. */
import { createRequire } from 'node:module';
import type ts from 'typescript';

export interface Node {
  type: string;
  range: [number, number];
  [key: string]: unknown;
}

export interface ParseResult {
  ast: Node;
  visitorKeys: Record<string, readonly string[] | undefined>;
  services: {
    program: ts.Program | null;
    esTreeNodeToTSNodeMap: WeakMap<Node, ts.Node>;
    tsNodeToESTreeNodeMap: Pick<WeakMap<ts.Node, Node>, 'get' | 'has'>;
  };
}

export interface ParserOptions {
  filePath?: string;
  [key: string]: unknown;
}

export interface Toolchain {
  parser: { parseForESLint(code: string, options: ParserOptions): ParseResult; clearCaches(): void };
  /** The copy that the parser uses. */
  typescript: typeof ts;
}

let toolchain: Toolchain | undefined;

export function loadToolchain(): Toolchain {
  if (toolchain) return toolchain;
  const parser = findParser();
  const estree = createRequire(parser).resolve('@typescript-eslint/typescript-estree');
  const typescript = createRequire(estree)('typescript') as typeof ts;
  // Checked before the parser is loaded, which would crash on a TypeScript that has no compiler in JavaScript.
  if (!Object.getOwnPropertyDescriptor(typescript.sys ?? {}, 'readFile')?.writable)
    throw unknownToolchain(typescript);
  const loaded = createRequire(parser)(parser) as Toolchain['parser'];
  if (typeof loaded.clearCaches !== 'function') throw unknownToolchain(typescript);
  return (toolchain = { parser: loaded, typescript });
}

/** We rely on parts of both tools that are not promised to stay. Without one, rules would get wrong types. */
export const unknownToolchain = ({ version }: typeof ts): Error =>
  new Error(
    `The type-checked config of jsx-directives does not know this pair of typescript-eslint and TypeScript ${version}. ` +
      'Update jsx-directives, or use configs.recommended.',
  );

function findParser(): string {
  const { resolve } = createRequire(import.meta.url);
  try {
    // Under pnpm the parser is visible only from the package that depends on it.
    return createRequire(resolve('typescript-eslint')).resolve('@typescript-eslint/parser');
  } catch {
    try {
      return resolve('@typescript-eslint/parser');
    } catch (cause) {
      throw new Error('The type-checked config of jsx-directives needs typescript-eslint. Install it.', {
        cause,
      });
    }
  }
}
