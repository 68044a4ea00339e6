import type ts from 'typescript';
import { actionFeatures } from './actions.ts';
import { completionFeatures } from './completions.ts';
import { diagnosticFeatures } from './diagnostics.ts';
import { hoverFeatures } from './hover.ts';
import { navigationFeatures } from './navigation.ts';
import { renameFeatures } from './rename.ts';
import type { Workspace } from './workspace.ts';
import { writtenFeatures } from './written.ts';

/** Methods outside TypeScript's public API that tsserver calls with positions. Either may decline. */
const INTERNAL = { getRegionSemanticDiagnostics: undefined, mapCode: [] };

type Method = (fileName: string, ...rest: unknown[]) => unknown;

/** The service that tsserver talks to, in the positions of the sources. */
export function createService(workspace: Workspace): ts.LanguageService {
  const inner = workspace.service as unknown as Partial<Record<string, Method>>;
  const declined = Object.entries(INTERNAL).map(([name, nothing]): [string, Method] => [
    name,
    (fileName, ...rest) => (workspace.document(fileName) ? nothing : inner[name]?.(fileName, ...rest)),
  ]);
  const written = writtenFeatures(workspace);
  const diagnostics = diagnosticFeatures(workspace, written.getSyntacticDiagnostics!);
  return {
    ...workspace.service,
    ...Object.fromEntries(declined),
    ...written,
    ...diagnostics,
    ...hoverFeatures(workspace),
    ...completionFeatures(workspace),
    ...navigationFeatures(workspace),
    ...renameFeatures(workspace),
    ...actionFeatures(workspace, diagnostics.getSemanticDiagnostics!),
  };
}
