import type * as lsp from 'vscode-languageserver-protocol';
import type { Feature } from '../request.ts';

let copies = 0;

/** For what is about the text as written, such as formatting: TypeScript is asked about a copy that belongs to no project. */
export const asWritten: Feature<{ textDocument: lsp.TextDocumentIdentifier }> = async (
  params,
  { view, files, notify, ask },
) => {
  const { uri } = params.textDocument;
  const written = view(uri) && files.written(uri);
  if (!written) return ask(params);

  const copy = `untitled:jsx-directives-${++copies}${uri.slice(uri.lastIndexOf('.'))}`;
  const { languageId } = written;
  notify('textDocument/didOpen', {
    textDocument: { uri: copy, languageId, version: 1, text: written.getText() },
  });
  try {
    const answer = await ask({ ...params, textDocument: { uri: copy } });
    return JSON.parse(JSON.stringify(answer, (_, value) => (value === copy ? uri : value)));
  } finally {
    notify('textDocument/didClose', { textDocument: { uri: copy } });
  }
};
