import { type Code, commented, js, NULL } from '../../core/code.ts';

export interface Branch {
  test: Code;
  body: Code;
}

/** One ternary for a chain of branches. */
export function chooseBranch(branches: Branch[], otherwise: Code = NULL): Code {
  return branches.reduceRight<Code>((rest, { test, body }, index) => {
    // A comment may guard the whole branch. Before the first test, its line break could end a `return`.
    if (index === 0 || body.type !== 'commented') return js`${test} ? ${body} : ${rest}`;
    return js`${commented(body.comments, test)} ? ${body.code} : ${rest}`;
  }, otherwise);
}
