/** A type checker that can be asked about nodes that lowering removed, which are in no program. */
import type ts from 'typescript';

/** `standIns` holds, for some nodes of `written`, a lowered node of the same value. */
export function guardChecker(
  checker: ts.TypeChecker,
  written: ts.SourceFile,
  standIns: ReadonlyMap<ts.Node, ts.Node>,
): ts.TypeChecker {
  const isRemoved = (value: unknown): value is ts.Node =>
    (value as Partial<ts.Node> | null | undefined)?.getSourceFile?.() === written;

  function answer(method: string, [first]: unknown[]): unknown {
    if (method === 'getTypeOfSymbolAtLocation') return checker.getTypeOfSymbol(first as ts.Symbol);
    if (method === 'getSymbolsInScope') return [];
    // Rules assert that a call, an element or a function has one. TypeScript has no public way to make it.
    if (method === 'getResolvedSignature' || method === 'getSignatureFromDeclaration') {
      const { createSignature } = checker as { createSignature?: (...parts: unknown[]) => ts.Signature };
      return createSignature?.(
        undefined,
        undefined,
        undefined,
        [],
        checker.getUnknownType(),
        undefined,
        0,
        0,
      );
    }
    // Not `any`, which the no-unsafe rules would report.
    return /^get(TypeAtLocation|TypeFromTypeNode|ContextualType)$/.test(method)
      ? checker.getUnknownType()
      : undefined;
  }

  const guarded: Record<string, unknown> = { ...checker };
  for (const [method, value] of Object.entries(guarded)) {
    if (typeof value !== 'function') continue;
    guarded[method] = (...given: unknown[]): unknown => {
      const args = given.map((each) => standIns.get(each as ts.Node) ?? each);
      return args.some(isRemoved) ? answer(method, args) : value.apply(checker, args);
    };
  }
  return guarded as unknown as ts.TypeChecker;
}
