import type { ResolvedOptions } from '../../compiler/index.ts';
import { optionsFor } from '../../node/options/index.ts';
import type { Codemod } from '../codemod.ts';
import { conditionSwitch } from './dialects/condition-switch.ts';
import { controlStatements } from './dialects/control-statements.ts';
import { jsxPlus } from './dialects/jsx-plus.ts';
import { narrative } from './dialects/narrative.ts';
import { reactDirective } from './dialects/react-directive/index.ts';
import { vueDirectives } from './dialects/vue-directives/index.ts';
import { keepSharedState } from './toolkit/shared-state.ts';
import type { Dialect, Run } from './toolkit/migration.ts';
import { runDialect } from './toolkit/run.ts';

const DIALECTS = {
  'jsx-plus': jsxPlus,
  narrative,
  'condition-switch': conditionSwitch,
  'control-statements': controlStatements,
  'vue-directives': vueDirectives,
  'react-directive': reactDirective,
} satisfies Record<string, Dialect>;

export type DialectName = keyof typeof DIALECTS;

export const DIALECT_NAMES = Object.keys(DIALECTS) as DialectName[];

/** `sources` holds every file of the run by its name, for changes on which several files must agree. */
export function createMigration(
  name: DialectName,
  options: ResolvedOptions,
  sources: Map<string, string>,
): Codemod {
  const runs = new Map<ResolvedOptions, Run>();
  return (source, filename) => {
    const own = optionsFor(options, filename);
    const run = runs.get(own) ?? { options: own, sources };
    runs.set(own, run);
    const { code, problems } = runDialect(DIALECTS[name], run, source, filename);
    return { code: code === source ? code : keepSharedState(code, source, filename, own), problems };
  };
}
