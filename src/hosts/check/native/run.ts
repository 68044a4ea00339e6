/** One pass over the projects of a command. */
import type { CompilerOptions, NativeDiagnostic, Session } from './api.ts';
import type { Command } from './command.ts';
import { type Plan, planProjects, referencesOf } from './plan.ts';
import { checkProject, type Outcome, STATUS } from './project.ts';
import { printOutcome, printSummary } from './report.ts';
import { withSession } from './session.ts';

/** The options that say how to print. Under --build, only the command line has a say. */
export const printOptions = (command: Command, plan: Plan): CompilerOptions =>
  (command.isBuild ? undefined : plan.projects[0]?.options) ?? command.options;

/** Returns the exit code. */
export async function runOnce(session: Session, command: Command): Promise<number> {
  const plan = await planProjects(session.api, command);
  const { status, diagnostics } = await runPlan(session, command, plan);
  printSummary(diagnostics, printOptions(command, plan));
  return status;
}

/** Prints each project's diagnostics as it is done, and returns the sum of them all. */
export async function runPlan(session: Session, command: Command, plan: Plan): Promise<Outcome> {
  const outcomes: Outcome[] = [];
  function add(outcome: Outcome, options: CompilerOptions): void {
    printOutcome(session, outcome, { ...options, pretty: printOptions(command, plan).pretty });
    outcomes.push(outcome);
  }
  const fail = (status: number, diagnostics: NativeDiagnostic[]): void =>
    add({ status, diagnostics, inputs: [], outputs: [] }, command.options);

  if (plan.cycle) fail(STATUS.referenceCycle, [plan.cycle]);
  else if (plan.missing.length > 0) fail(STATUS.outputsSkipped, plan.missing);

  const failed = new Set<string | undefined>();
  for (const config of plan.cycle ? [] : plan.projects) {
    const { options, fileNames, projectReferences, errors } = config;
    if (command.stopsOnErrors && referencesOf(config).some((path) => failed.has(path))) {
      failed.add(options.configFilePath);
      continue;
    }
    if (command.isBuild && fileNames.length === 0 && projectReferences && errors.length === 0) continue;
    const outcome = session.read
      ? await withSession(session.native, (fresh) => checkProject(fresh, config))
      : await checkProject(session, config);
    if (outcome.status !== STATUS.ok) failed.add(options.configFilePath);
    add(outcome, options);
  }

  return {
    status: Math.max(STATUS.ok, ...outcomes.map(({ status }) => status)),
    diagnostics: outcomes.flatMap(({ diagnostics }) => diagnostics),
    inputs: outcomes.flatMap(({ inputs }) => inputs),
    outputs: outcomes.flatMap(({ outputs }) => outputs),
  };
}
