/** The other tools let branches of one tag share a field's state, and we keep them apart. One key for them all keeps the meaning. */
import type { ResolvedOptions } from '../../../compiler/index.ts';
import { editText, endOf } from '../../../syntax/ranges.ts';
import { lowerFile } from '../../../transform.ts';

export function keepSharedState(
  code: string,
  source: string,
  filename: string,
  options: ResolvedOptions,
): string {
  const keyedIn = (text: string) =>
    lowerFile(text, filename, options).compilation?.facts.keyedBranches() ?? [];
  const groups = keyedIn(code);
  // If the file already had x-if chains, their branches must keep separate state. We cannot tell them from the new
  // ones, so we add no keys.
  if (groups.length === 0 || keyedIn(source).length > 0) return code;
  const edits = groups.flatMap((group, index) =>
    group.map(({ openingElement: { name, typeArguments, typeParameters } }) => {
      const at = endOf(typeArguments ?? typeParameters ?? name);
      return { start: at, end: at, text: ` key="shared-${index + 1}"` };
    }),
  );
  return editText(code, edits);
}
