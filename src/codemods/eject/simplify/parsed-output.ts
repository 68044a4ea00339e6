import type * as t from '@babel/types';
import type { PlainFile } from '../../../rewrite/plain/file.ts';
import { contains, type TextEdit } from '../../../syntax/ranges.ts';
import type { TrackedText } from '../tracked-text.ts';

/** The compiler's output for a file, parsed. */
export interface ParsedOutput extends PlainFile {
  tracked: TrackedText;
  /** Whether the node is the name under which the compiler imported this helper. */
  isHelper(node: t.Node | undefined, helper: string): boolean;
}

/** The arguments, if the node is a call of this helper. */
export const helperArguments = (
  lowered: ParsedOutput,
  node: t.Node | undefined,
  helper: string,
): t.Node[] | undefined =>
  node?.type === 'CallExpression' && lowered.isHelper(node.callee, helper) ? node.arguments : undefined;

/** The edits, unless one of them would remove a comment. */
export const sparingComments = ({ ast }: ParsedOutput, edits: TextEdit[]): TextEdit[] | undefined =>
  ast.comments?.some((comment) => edits.some((edit) => contains(edit, comment))) ? undefined : edits;
