import { pathToFileURL } from 'node:url';
import * as lsp from 'vscode-languageserver-protocol';
import { jsxNameAt } from '../../answers/attribute-names.ts';
import { helpFor } from '../../answers/directive-help.ts';
import { cleanText } from '../../answers/display.ts';
import { insertionOf, isInternal, type Offer, offersAt, SORT_TEXT } from '../../answers/offers.ts';
import { mayBeDocument } from '../../documents/document.ts';
import { pathOf } from '../files.ts';
import type { Mapping } from '../mapping.ts';
import { askAtCursor, type Feature, type Request } from '../request.ts';
import { editsInSource } from './edits.ts';

/** What TypeScript keeps in an item, to resolve it later. Our own items have none. */
interface Data {
  fileName?: string;
  position?: number;
  name?: string;
  source?: string;
  autoImport?: { moduleSpecifier?: string };
}
type Item = Omit<lsp.CompletionItem, 'data'> & { data?: Data };
type List = Omit<lsp.CompletionList, 'items'> & { items: Item[] };

const { Field, Method, Property } = lsp.CompletionItemKind;
const PROP_KINDS: unknown[] = [Field, Method, Property];

export const completion: Feature<lsp.CompletionParams> = async (given, request) => {
  const { view, files, options, capabilities, ask } = request;
  const { uri } = given.textDocument;
  const [path, written, mapping] = [pathOf(uri), files.written(uri), view(uri)];
  const cursor = written?.offsetAt(given.position) ?? 0;
  const name = path && written && mayBeDocument(path) ? jsxNameAt(written.getText(), cursor) : undefined;
  // We ask the editor to call at a colon, which TypeScript does not expect.
  const isColon = given.context?.triggerCharacter === ':';
  if (!name || !path || !written) {
    const list = isColon ? null : await ownList(given, request);
    return list && mapping ? shorten(list, capabilities) : list;
  }

  const params = isColon ? { ...given, context: undefined } : given;
  const range = { start: written.positionAt(name.start), end: written.positionAt(name.end) };
  const loaded = options.of(path).options;
  const { isAddition, position, list } = offersAt(name, cursor, loaded, mapping?.document);
  const own = isAddition ? await ownList(params, request) : null;
  const place = !isAddition && position !== undefined && (mapping?.code.position(position) ?? given.position);
  const asked = place ? await ask<List | null>({ textDocument: { uri }, position: place }) : own;
  const props = asked?.items.filter(({ kind }) => PROP_KINDS.includes(kind)) ?? [];
  const offers = list(props.map(({ data, label }) => data?.name ?? label));
  if (isAddition && offers.length === 0) return own;

  const takesSnippet = !!capabilities.textDocument?.completion?.completionItem?.snippetSupport;
  const toItem = (offer: Offer): Item => {
    const newText = insertionOf(offer, name, takesSnippet);
    const help = helpFor(offer.name, name.type, loaded);
    return {
      label: offer.name,
      kind: Field,
      sortText: SORT_TEXT,
      detail: help?.example,
      documentation: help?.text,
      textEdit: { range, newText },
      insertTextFormat: newText.includes('$1')
        ? lsp.InsertTextFormat.Snippet
        : lsp.InsertTextFormat.PlainText,
    };
  };
  // The list is incomplete because a `:` or `_` leads on to other entries.
  return { ...own, isIncomplete: true, items: [...(own?.items ?? []), ...offers.map(toItem)] };
};

async function ownList(params: lsp.CompletionParams, request: Request): Promise<List | null> {
  const list = await askAtCursor<List>(params, request);
  const mapping = request.view(params.textDocument.uri);
  if (!list) return null;
  const items = list.items.filter(
    ({ label, data }) => !isInternal(data?.name ?? label, data?.autoImport?.moduleSpecifier ?? data?.source),
  );
  if (!mapping) return { ...list, items };

  const move = mover(mapping, params.position);
  const editRange = list.itemDefaults?.editRange;
  const movedRange =
    editRange && ('start' in editRange ? move({ range: editRange })?.range : move(editRange));
  return {
    ...list,
    itemDefaults: list.itemDefaults && { ...list.itemDefaults, editRange: movedRange },
    items: items
      .filter(({ textEdit }) => !textEdit || move(textEdit))
      .map((item) => withImports(item.textEdit ? { ...item, textEdit: move(item.textEdit) } : item, mapping)),
  };
}

/** Most of a long list's text is one file name and position, over and over. An editor that takes them as a default gets them once. */
function shorten(list: List, { textDocument }: lsp.ClientCapabilities): List {
  const takesDefault = textDocument?.completion?.completionList?.itemDefaults?.includes('data');
  const { fileName, position } = list.items[0]?.data ?? {};
  if (!takesDefault || !list.items.every(({ data }) => data)) return list;
  const isDefault = ({ label, data = {} }: Item): boolean =>
    data.name === label &&
    data.position === position &&
    data.fileName === fileName &&
    Object.keys(data).length === 3;
  for (const item of list.items) if (isDefault(item)) item.data = undefined;
  return { ...list, itemDefaults: { ...list.itemDefaults, data: { fileName, position } } };
}

/** Moves the ranges that a completion replaces. Nearly all items of a list have the same ones, so it remembers them. */
function mover(mapping: Mapping, cursor: lsp.Position) {
  const known = new Map<string, lsp.Range | undefined>();
  function spelling(range: lsp.Range): lsp.Range | undefined {
    const key = `${range.start.line} ${range.start.character} ${range.end.character}`;
    if (!known.has(key)) known.set(key, mapping.spelling(range, cursor));
    return known.get(key);
  }
  return <Edit extends { range: lsp.Range } | { insert: lsp.Range; replace: lsp.Range }>(
    edit: Edit,
  ): Edit | undefined => {
    const ranges =
      'range' in edit
        ? { range: spelling(edit.range) }
        : { insert: spelling(edit.insert), replace: spelling(edit.replace) };
    return Object.values(ranges).every(Boolean) ? { ...edit, ...ranges } : undefined;
  };
}

const withImports = (item: Item, mapping: Mapping): Item =>
  item.additionalTextEdits
    ? { ...item, additionalTextEdits: editsInSource(mapping, item.additionalTextEdits) }
    : item;

export const resolveCompletion: Feature<Item> = async (given, { view, ask }) => {
  if (!given.data?.fileName) return given;
  const item = { ...given, data: { name: given.label, ...given.data } };
  const mapping = view(pathToFileURL(given.data.fileName).href);
  if (!mapping) return ask(item);
  const resolved = withImports(await ask<Item>({ ...item, additionalTextEdits: undefined }), mapping);
  return {
    ...item,
    ...resolved,
    textEdit: item.textEdit,
    detail: resolved.detail && cleanText(resolved.detail),
  };
};
