import { type Code, commented, js, NULL } from '../../core/code.ts';

export interface Branch {
  test: Code;
  body: Code;
  /** Declares names for the test and the body, which the later branches must not see. */
  around?: (choice: Code) => Code;
}

/** One ternary for a chain of branches. */
export function chooseBranch(branches: Branch[], otherwise: Code = NULL): Code {
  return branches.reduceRight<Code>((rest, { test, body, around }, index) => {
    if (around) {
      const choice = around(js`${test} ? ${body} : ${NULL}`);
      return rest === NULL ? choice : js`${choice} ?? ${rest}`;
    }
    // A comment may guard the whole branch. Before the first test, its line break could end a `return`.
    if (index === 0 || body.type !== 'commented') return js`${test} ? ${body} : ${rest}`;
    return js`${commented(body.comments, test)} ? ${body.code} : ${rest}`;
  }, otherwise);
}
