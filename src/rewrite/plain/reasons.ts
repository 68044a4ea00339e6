/** Why a condition or a loop is left as it is. The summary prints each after "left because". */
export const REASONS = {
  number: 'the test may be a number, and && would print a 0',
  node: 'the test is a ReactNode, of which && would print a 0',
  string: 'the test may be "", and other code gets the value',
  'unknown-test': 'nothing shows that the test cannot be 0 or ""',
  nothing: 'other code gets the value, and could tell false, undefined, null and [] apart',
  branch: 'a branch is not an element',
  siblings: 'x-else needs an element around the branches',
  place: 'other code goes on to work with the value',
  'unknown-source': 'nothing shows that the source is an array',
  'not-array': 'the source has a map of its own, or may have holes',
  callback: 'the callback does more than x-if and x-let can say',
  'let-types': 'a constant of the callback may have a weaker type in x-let',
  parameters: 'the callback has types, defaults, or parameters that x-for does not',
  key: 'the rows have no key of their own',
  narrowing: 'the rows need the narrowing that ?. gives',
  'shared-state': 'the branches share the state of a field, which x-else would keep apart',
  message: 'they are part of a message that is translated',
  directive: 'a directive that is there already would change its meaning',
  comment: 'a comment such as @ts-ignore or eslint-disable speaks for the code as it is',
  unclear: 'a directive would be harder to read',
  linter: 'Biome or oxlint would report the directive',
  compiler: 'the file has an error, or would get one',
  only: '--only leaves them out',
};

export type Reason = keyof typeof REASONS;
