/** TypeScript prints the runtime's own types by name where they depend on a type parameter. Users know none of them. */

const itself = ([type = '']: string[]): string => type;

const SPELLINGS: Record<string, (parts: string[]) => string> = {
  ItemOf: ([source]) => `item of ${source}`,
  ValueIn: ([source]) => `item of ${source}`,
  KeyOf: ([source]) => `key of ${source}`,
  KeyIn: ([source]) => `key of ${source}`,
  // `ValueAt<T, readonly ["a", 0]>` is `T["a"][0]`.
  ValueAt: ([root, path = '']) => `${root}[${split(path.replace(/^(readonly )?\[/, '')).parts.join('][')}]`,
  Reported: itself,
  Converted: itself,
  Toggled: itself,
};

const NAME = new RegExp(String.raw`(?<![\w$.])(${Object.keys(SPELLINGS).join('|')})<`, 'g');

/** A name that `source` uses is the user's own, and stays. */
export function withoutRuntimeTypes(text: string, source: string): string {
  const match = [...text.matchAll(NAME)].findLast(([opening]) => !source.includes(opening));
  if (!match) return text;
  const start = match.index + match[0].length;
  const { parts, length } = split(text.slice(start));
  const spelling = SPELLINGS[match[1] as string]!(parts);
  return withoutRuntimeTypes(text.slice(0, match.index) + spelling + text.slice(start + length), source);
}

/** The parts between the commas of a list, up to and with the bracket that closes it. */
function split(text: string): { parts: string[]; length: number } {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of text.matchAll(/"(?:\\.|[^"\\])*"|=>|[<>()[\]{},]/g)) {
    if (/^[<([{]$/.test(token)) depth++;
    else if (/^[>)\]}]$/.test(token)) depth--;
    if (depth > 0 || (depth === 0 && token !== ',')) continue;
    parts.push(text.slice(start, index).trim());
    start = index + 1;
    if (depth < 0) break;
  }
  return { parts, length: start };
}
