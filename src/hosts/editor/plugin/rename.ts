import type ts from 'typescript';
import { CANNOT_RENAME, renameObstacle, renamePlaces } from '../answers/references.ts';
import { unique } from '../documents/text.ts';
import { toSpan, toTextSpan } from './spans.ts';
import type { Workspace } from './workspace.ts';
import { atCursor, moveTo, placeKey, spansIn } from './locations.ts';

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
      if (position === undefined) return refuse(CANNOT_RENAME);
      const info = service.getRenameInfo(fileName, position, preferences);
      if (!info.canRename) return info;
      const trigger = document
        ? document.spellingAt(toSpan(info.triggerSpan), cursor)
        : toSpan(info.triggerSpan);
      if (!trigger) return refuse(CANNOT_RENAME);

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

function findObstacle(workspace: Workspace, { fileName, textSpan }: ts.RenameLocation): string | undefined {
  const document = workspace.document(fileName);
  return document && renameObstacle(document, toSpan(textSpan));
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
  return renamePlaces(document, toSpan(textSpan), spansIn(fileName, found.values())).map(
    ({ start, end, ...affixes }) => ({
      ...moveTo(document, location, { start, end }),
      ...affixes,
    }),
  );
}
