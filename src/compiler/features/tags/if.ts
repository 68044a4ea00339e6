import { isBlank } from '../../../syntax/jsx.ts';
import type { Code } from '../../core/code.ts';
import type { File } from '../../core/file.ts';
import { type Branch, chooseBranch } from '../shared/branches.ts';
import { lowerBranch, lowerOnlyPart, lowerPart, readChoice, splitChildren, type Tag, tagOf } from './tag.ts';

export function lowerIf(file: File, tag: Tag): Code {
  const { parts, content } = splitChildren(file, tag);
  const branches: Branch[] = [
    { test: readChoice(file, tag, ['when'])[1], body: lowerBranch(file, tag, content) },
  ];
  let isAfterElse = false;
  for (const part of parts) {
    if (isSeparator(file, tag, part)) file.report('separator-tag', part.node, { tag: part.name });
    if (part.name === 'Else') isAfterElse = true;
    else {
      if (isAfterElse) file.report('tag-after-else', part.node.openingElement);
      branches.push({ test: readChoice(file, part, ['when'])[1], body: lowerPart(file, part) });
    }
  }
  return chooseBranch(branches, lowerOnlyPart(file, parts, 'Else'));
}

/** In `a <Else /> b`, as other tools write it, `b` would join `a`. */
function isSeparator(file: File, parent: Tag, { node }: Tag): boolean {
  if (node.closingElement) return false;
  const { children } = parent.node;
  const next = children.slice(children.indexOf(node) + 1).find((child) => !isBlank(child));
  return !!next && !/^Else/.test(tagOf(file, next) ?? '');
}
