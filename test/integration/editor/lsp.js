// `jsx-directives lsp`, driven as an editor drives it. It answers the same questions as tsserver.js.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver-protocol/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

export const CAPABILITIES = {
  general: { positionEncodings: ['utf-8', 'utf-16'] },
  workspace: {
    configuration: true,
    workspaceEdit: { documentChanges: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
    fileOperations: { willRename: true },
  },
  textDocument: {
    diagnostic: { relatedInformation: true },
    hover: { contentFormat: ['markdown'] },
    definition: { linkSupport: true },
    rename: { prepareSupport: true },
    completion: {
      completionItem: { snippetSupport: true, insertReplaceSupport: true },
      completionList: { itemDefaults: ['editRange', 'data'] },
    },
    semanticTokens: {
      requests: { full: true },
      tokenTypes: ['variable', 'parameter'],
      tokenModifiers: [],
      formats: ['relative'],
    },
  },
};

const SETTINGS = { inlayHints: { parameterNames: { enabled: 'all' }, parameterTypes: { enabled: true } } };

export const OUR_SERVER = ['node_modules/jsx-directives/dist/cli.js', 'lsp', '--stdio'];

/** Starts a server, but does not initialise it. `heard` fills with its notifications, and `asked` with its requests. */
export function connect(project, command = OUR_SERVER) {
  const server = spawn(process.execPath, command, { cwd: project.path });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const [heard, asked] = [[], []];
  server.stderr.resume();
  connection.onRequest((method, params) => {
    asked.push({ method, params });
    return method === 'workspace/configuration' ? params.items.map(() => SETTINGS) : null;
  });
  connection.onNotification((method, params) => heard.push({ method, ...params }));
  connection.listen();
  const closed = once(server, 'close').finally(() => connection.dispose());
  return {
    connection,
    heard,
    asked,
    pid: server.pid,
    closed: closed.then(([code]) => code),
    async initialize(capabilities = CAPABILITIES) {
      const rootUri = pathToFileURL(project.path).href;
      const result = await connection.sendRequest('initialize', { processId: null, rootUri, capabilities });
      await connection.sendNotification('initialized', {});
      return result;
    },
    async stop() {
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      return (await closed)[0];
    },
  };
}

export async function startServer(project, { capabilities, command } = {}) {
  const server = connect(project, command);
  const { connection } = server;
  const { capabilities: offered } = await server.initialize(capabilities);
  const documents = new Map();
  const uriOf = (name) => pathToFileURL(join(project.path, name)).href;
  const nameOf = (uri) => relative(project.path, fileURLToPath(uri));
  const documentOf = (uri) =>
    documents.get(uri) ?? TextDocument.create(uri, '', 0, project.read(nameOf(uri)));

  /** The new text of each file. */
  function applied({ changes = {}, documentChanges = [] }) {
    const versioned = documentChanges
      .filter(({ edits }) => edits)
      .map(({ textDocument: { uri, version }, edits }) => {
        if (version !== null) expect(version).toBe(documentOf(uri).version);
        return [uri, edits];
      });
    const all = [...Object.entries(changes), ...versioned];
    return Object.fromEntries(
      all.map(([uri, edits]) => [nameOf(uri), TextDocument.applyEdits(documentOf(uri), edits)]),
    );
  }
  /** `file:line text` */
  const show = (uri, range) => `${nameOf(uri)}:${range.start.line + 1} ${documentOf(uri).getText(range)}`;

  const resolve = (item, defaults) =>
    connection.sendRequest('completionItem/resolve', { data: defaults?.data, ...item });

  /** Opens a file, or changes it if it is open. */
  async function edit(marked, name = 'main.tsx') {
    const uri = uriOf(name);
    const text = marked.replace('¦', '');
    const old = documents.get(uri);
    const languageId = { ts: 'typescript', tsx: 'typescriptreact', jsx: 'javascriptreact' }[
      name.split('.').at(-1)
    ];
    const document = TextDocument.create(uri, languageId, (old?.version ?? 0) + 1, text);
    const rangeOf = (each) => ({ start: each.positionAt(0), end: each.positionAt(Infinity) });
    documents.set(uri, document);
    const textDocument = { uri, version: document.version };
    if (old)
      await connection.sendNotification('textDocument/didChange', {
        textDocument,
        contentChanges: [{ range: rangeOf(old), text }],
      });
    else
      await connection.sendNotification('textDocument/didOpen', {
        textDocument: { ...textDocument, languageId, text },
      });

    const position = document.positionAt(marked.indexOf('¦'));
    const ask = (method, params) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position, ...params });
    const diagnostics = async () => (await ask('diagnostic')).items.filter(({ severity }) => severity < 4);
    async function actions(range, context) {
      const found = await ask('codeAction', { range, context: { diagnostics: [], ...context } });
      return found.map((action) => applied(action.edit)[name]);
    }

    return {
      text,
      ask,
      names: async () => (await ask('completion'))?.items.map(({ data, label }) => data?.name ?? label) ?? [],
      hover: async () => /```\w+\n([^]*?)\n```/.exec((await ask('hover'))?.contents.value)?.[1],
      definitions: async () =>
        (await ask('definition')).map((each) => show(each.targetUri, each.targetSelectionRange)),
      references: async () =>
        (await ask('references', { context: { includeDeclaration: true } }))
          .map(({ uri, range }) => show(uri, range))
          .sort(),
      errors: async () =>
        (await diagnostics())
          .sort((a, b) => document.offsetAt(a.range.start) - document.offsetAt(b.range.start))
          .map(({ range, message }) => `${document.getText(range)}: ${message}`),
      async accept(label) {
        const { items, itemDefaults } = await ask('completion');
        const item = await resolve(
          items.find((each) => each.label === label),
          itemDefaults,
        );
        const { range, replace, newText } = item.textEdit ?? { ...itemDefaults.editRange, newText: label };
        const edits = [{ range: range ?? replace, newText }, ...(item.additionalTextEdits ?? [])];
        return { text: TextDocument.applyEdits(document, edits), help: item.documentation };
      },
      parameter: async () =>
        /^\w+/.exec((await ask('signatureHelp'))?.signatures[0].parameters[0].label ?? '')?.[0],
      hints: async () =>
        (await ask('inlayHint', { range: rangeOf(document) })).map(
          ({ position, label }) =>
            `${position.line + 1} ${label.map?.(({ value }) => value).join('') ?? label}`,
        ),
      symbols: async (query) =>
        JSON.stringify([
          await ask('documentSymbol'),
          await connection.sendRequest('workspace/symbol', { query }),
        ]),
      formatted: async () =>
        TextDocument.applyEdits(
          document,
          await ask('formatting', { options: { tabSize: 2, insertSpaces: true } }),
        ),
      async coloured() {
        const { data } = await ask('semanticTokens/full');
        let at = { line: 0, character: 0 };
        return data.flatMap((lines, index) => {
          if (index % 5) return [];
          at = { line: at.line + lines, character: data[index + 1] + (lines ? 0 : at.character) };
          return text.substr(document.offsetAt(at), data[index + 2]);
        });
      },
      organized: async () =>
        (await actions(rangeOf(document), { only: ['source.organizeImports'] }))[0] ?? text,
      /** The text of each file afterwards, or why it is refused. */
      rename: (newName) =>
        ask('prepareRename')
          .then(() => ask('rename', { newName }))
          .then(applied, ({ message }) => message),
      /** The text after each fix of the first diagnostic. */
      async fixes() {
        const [first] = await diagnostics();
        return actions(first.range, { diagnostics: [first] });
      },
    };
  }

  return {
    ...server,
    offered,
    edit,
    resolve,
    uriOf,
    move: async (from, to) =>
      applied(
        await connection.sendRequest('workspace/willRenameFiles', {
          files: [{ oldUri: uriOf(from), newUri: uriOf(to) }],
        }),
      ),
    /** Tells of files that were written. */
    reload: (...names) =>
      connection.sendNotification('workspace/didChangeWatchedFiles', {
        changes: names.map((name) => ({ uri: uriOf(name), type: 1 })),
      }),
  };
}
