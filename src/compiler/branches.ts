import { type Code, js, NULL } from './code.ts';

export interface Branch {
  test: Code;
  body: Code;
}

/** One ternary for a chain of branches. */
export function chooseBranch(branches: Branch[], otherwise: Code = NULL): Code {
  return branches.reduceRight<Code>((rest, { test, body }) => js`${test} ? ${body} : ${rest}`, otherwise);
}
