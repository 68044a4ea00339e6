/** The projects of a command, in the order in which to check them. */
import { existsSync } from 'node:fs';
import { UsageError } from '../../../node/errors.ts';
import { CATEGORY } from '../../../typescript/messages.ts';
import type { Api, Config, NativeDiagnostic } from './api.ts';
import { checkSupported, type Command, configAt } from './command.ts';

export interface Plan {
  projects: Config[];
  /** The references form a cycle, so nothing can be built. */
  cycle?: NativeDiagnostic;
  missing: NativeDiagnostic[];
}

const error = (code: number, text: string): NativeDiagnostic => ({
  pos: -1,
  end: -1,
  code,
  category: CATEGORY.error,
  text,
});

export const referencesOf = (config: Config): string[] =>
  (config.projectReferences ?? []).map(({ path }) => configAt(path));

/** @throws UsageError */
export async function planProjects(api: Api, command: Command): Promise<Plan> {
  const { configPaths, fileNames, options, flags, isBuild } = command;
  const plan: Plan = { projects: [], missing: [] };
  if (configPaths.length === 0) return { ...plan, projects: [{ fileNames, options, errors: [] }] };
  const seen = new Set<string>();

  async function visit(path: string, dependents: string[]): Promise<void> {
    if (dependents.includes(path)) {
      const text = `Project references may not form a circular graph. Cycle detected: ${dependents.join('\n')}`;
      plan.cycle ??= error(6202, text);
    }
    if (seen.has(path)) return;
    seen.add(path);
    if (!existsSync(path)) return void plan.missing.push(error(6053, `File '${path}' not found.`));

    const config = await api.parseConfigFile(path);
    const merged = { ...config.options, ...options };
    checkSupported(merged);
    if (config.raw?.contentMappers && !options.runExternalCode)
      throw new UsageError(`${path} has content mappers, which run only with --runExternalCode.`);
    if (isBuild) for (const reference of referencesOf(config)) await visit(reference, [...dependents, path]);
    plan.projects.push({ ...config, options: merged, flags });
  }

  for (const path of configPaths) await visit(path, []);
  return plan;
}
