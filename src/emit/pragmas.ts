import type * as t from '@babel/types';

const FILE_PRAGMA =
  /@(jsx|flow|noflow|ts-nocheck|ts-check|license|refresh|\w+-environment)|^\/ *<reference|^\s*((es|ox)lint(-disable)?|biome-ignore-all)(\s|$)/;

/**
 * How many of the comments before the first statement speak for the whole file, and so must stay above
 * added imports. The others belong to the statement.
 */
export function countFileComments(comments: readonly t.Comment[], first: t.Node): number {
  return (
    comments.findLastIndex((comment, index) => {
      const next = comments[index + 1] ?? first;
      const isDetached = (comment.loc?.end.line ?? 0) + 1 < (next.loc?.start.line ?? 0);
      return isDetached || FILE_PRAGMA.test(comment.value);
    }) + 1
  );
}
