/** Renames change only what the user wrote. What the compiler derives from that follows by itself. */
import { basename } from 'node:path';
import type ts from 'typescript';
import { contains, type Span } from '../../../syntax/ranges.ts';
import type { Document } from '../documents/document.ts';
import { nodesAt, toSpan, toTextSpan, unique } from '../documents/syntax.ts';
import type { Workspace } from '../documents/workspace.ts';
import { atCursor, directiveBehind, moveTo, placeKey } from './locations.ts';

const refuse = (localizedErrorMessage: string): ts.RenameInfo => ({
  canRename: false,
  localizedErrorMessage,
});

export function renameFeatures(workspace: Workspace): Partial<ts.LanguageService> {
  const { service } = workspace;
  return {
    getRenameInfo(fileName, cursor, preferences) {
      const document = workspace.document(fileName);
      const position = document ? document.positionsOf(cursor)[0] : cursor;
      if (position === undefined) return refuse('You cannot rename this element.');
      const info = service.getRenameInfo(fileName, position, preferences);
      if (!info.canRename) return info;
      const trigger = document
        ? document.spellingAt(toSpan(info.triggerSpan), cursor)
        : toSpan(info.triggerSpan);
      if (!trigger) return refuse('You cannot rename this element.');

      const locations = info.fileToRename
        ? []
        : service.findRenameLocations(fileName, position, false, false, { ...preferences });
      const obstacle = locations?.map((location) => findObstacle(workspace, location)).find(Boolean);
      return obstacle ? refuse(obstacle) : { ...info, triggerSpan: toTextSpan(trigger) };
    },

    findRenameLocations: atCursor(
      workspace,
      (
        fileName,
        position,
        inStrings: boolean,
        inComments: boolean,
        preferences?: boolean | ts.UserPreferences,
      ) => {
        const settings =
          typeof preferences === 'object'
            ? preferences
            : { providePrefixAndSuffixTextForRename: preferences };
        const find = (name: string, at: number): readonly ts.RenameLocation[] =>
          service.findRenameLocations(name, at, inStrings, inComments, settings) ?? [];
        const found = new Map(find(fileName, position).map((each) => [placeKey(each), each]));
        if (!settings.providePrefixAndSuffixTextForRename) joinShorthands(workspace, found, find);
        return unique(
          [...found.values()].flatMap((each) => toSource(workspace, each, found)),
          placeKey,
        );
      },
    ),
  };
}

/** A prop that a directive implies, as `x-on:pick` implies `onPick`, would keep its old name. */
function findObstacle(workspace: Workspace, { fileName, textSpan }: ts.RenameLocation): string | undefined {
  const document = workspace.document(fileName);
  const span = toSpan(textSpan);
  if (!document?.code.startsWith('={', span.end)) return undefined;
  const origin = document.originOf(span);
  if (document.spellingsOf(span).some((each) => contains(origin, each))) return undefined;
  const directive = directiveBehind(workspace, document, span);
  const name = directive ? document.source.slice(directive.start, directive.end) : 'A directive';
  const line = document.written.getLineAndCharacterOfPosition(origin.start).line + 1;
  const prop = document.code.slice(span.start, span.end);
  return `${name} in ${basename(fileName)}:${line} sets ${prop}, and a rename cannot change that. Write the prop out there first.`;
}

/** An editor that cannot turn `{ a }` into `{ a: b }` needs both names renamed. */
function joinShorthands(
  workspace: Workspace,
  found: Map<string, ts.RenameLocation>,
  find: (fileName: string, position: number) => readonly ts.RenameLocation[],
): void {
  for (const { fileName, textSpan } of found.values()) {
    const document = workspace.document(fileName);
    const [span] = document?.spellingsOf(toSpan(textSpan)) ?? [];
    if (!span || !document?.isSplitShorthand(span)) continue;
    for (const copy of document.copiesOf(span)) {
      if (found.has(placeKey({ fileName, textSpan: toTextSpan(copy) }))) continue;
      for (const each of find(fileName, copy.start)) found.set(placeKey(each), each);
    }
  }
}

function toSource(
  workspace: Workspace,
  location: ts.RenameLocation,
  found: Map<string, ts.RenameLocation>,
): ts.RenameLocation[] {
  const { fileName, textSpan } = location;
  const document = workspace.document(fileName);
  if (!document) return [location];
  const spellings = document
    .spellingsOf(toSpan(textSpan))
    .filter(({ start, end }) => end - start === textSpan.length);
  return spellings.map((span) => {
    const moved = moveTo(document, location, span);
    if (!document.isSplitShorthand(span)) return moved;
    const isWhole = document
      .copiesOf(span)
      .every((copy) => found.has(placeKey({ fileName, textSpan: toTextSpan(copy) })));
    if (isWhole) return moved;
    const name = document.source.slice(span.start, span.end);
    const isKey = isParameter(workspace, document, toSpan(textSpan));
    return isKey ? { ...moved, suffixText: `: ${name}` } : { ...moved, prefixText: `${name}: ` };
  });
}

function isParameter(
  { service, typescript }: Workspace,
  { fileName }: Document,
  { start, end }: Span,
): boolean {
  const file = service.getProgram()?.getSourceFile(fileName);
  return !!file && nodesAt(file, start).some((node) => typescript.isParameter(node) && node.name.end === end);
}
