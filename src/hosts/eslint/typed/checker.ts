/** A type checker that can be asked about nodes that lowering removed, which are in no program. */
import type ts from 'typescript';

type Checker = ts.TypeChecker & { createSignature(...parts: unknown[]): ts.Signature };

/** We copy the checker and replace some methods, so they must be its own properties. `createSignature` is private. */
export const canGuard = (checker: ts.TypeChecker): checker is Checker =>
  ['getTypeAtLocation', 'getUnknownType', 'createSignature'].every((method) =>
    Object.hasOwn(checker, method),
  );

/**
 * Wraps the checker so that it also answers for nodes of `written`, the file as the user wrote it. `standIns` maps some
 * of those nodes to a compiled node with the same value, which is asked about instead.
 */
export function guardChecker(
  checker: Checker,
  written: ts.SourceFile,
  standIns: ReadonlyMap<ts.Node, ts.Node>,
): ts.TypeChecker {
  const isRemoved = (value: unknown): value is ts.Node =>
    (value as Partial<ts.Node> | null | undefined)?.getSourceFile?.() === written;

  function answer(method: string, [first]: unknown[]): unknown {
    if (method === 'getTypeOfSymbolAtLocation') return checker.getTypeOfSymbol(first as ts.Symbol);
    if (method === 'getSymbolsInScope') return [];
    // Rules assume that every call, element and function has a signature, so we give an empty one. Only a private
    // method can make it.
    if (method === 'getResolvedSignature' || method === 'getSignatureFromDeclaration') {
      return checker.createSignature(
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
