// A real tsserver, driven as an editor drives it. In a file's text, `¦` marks the cursor.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, relative } from 'node:path';
import { createInterface } from 'node:readline';

const PREFERENCES = {
  providePrefixAndSuffixTextForRename: true,
  includeCompletionsForModuleExports: true,
  includeCompletionsWithInsertText: true,
  includeCompletionsWithSnippetText: true,
  includePackageJsonAutoImports: 'off',
  includeInlayParameterNameHints: 'all',
  includeInlayFunctionParameterTypeHints: true,
  allowTextChangesInNewFiles: true,
};

const offsetOf = (text, { line, offset }) =>
  text.split('\n', line - 1).reduce((sum, each) => sum + each.length + 1, offset - 1);

function locationOf(text, index) {
  const lines = text.slice(0, index).split('\n');
  return { line: lines.length, offset: lines.at(-1).length + 1 };
}

/** `plugin` is one that the editor brings. */
export async function startTsserver(project, plugin) {
  const server = spawn(
    process.execPath,
    [
      join(project.path, 'node_modules/typescript/lib/tsserver.js'),
      ...['--disableAutomaticTypingAcquisition', '--suppressDiagnosticEvents'],
      ...['--pluginProbeLocations', [plugin?.folder ?? [], project.path].flat().join()],
      ...(plugin ? ['--globalPlugins', plugin.name] : []),
    ],
    { cwd: project.path, stdio: ['pipe', 'pipe', 'inherit'] },
  );
  const closed = once(server, 'close');
  const pending = new Map();
  const texts = new Map();
  let sequence = 0;
  createInterface({ input: server.stdout }).on('line', (line) => {
    const message = line.startsWith('{') && JSON.parse(line);
    if (message.type === 'response') pending.get(message.request_seq)(message);
  });

  async function request(command, args) {
    const answer = new Promise((resolve) => pending.set(++sequence, resolve));
    server.stdin.write(`${JSON.stringify({ type: 'request', seq: sequence, command, arguments: args })}\n`);
    const { success, message, body } = await Promise.race([
      answer,
      closed.then(() => ({ message: 'It ended.' })),
    ]);
    if (!success && message !== 'No content available.') throw new Error(`${command}: ${message}`);
    return body;
  }

  const textOf = (file) => texts.get(file) ?? project.read(relative(project.path, file));
  const slice = (file, { start, end }) =>
    textOf(file).slice(offsetOf(textOf(file), start), offsetOf(textOf(file), end));
  const edited = (file, changes) =>
    changes
      .map(({ start, end, newText }) => [offsetOf(textOf(file), start), offsetOf(textOf(file), end), newText])
      .sort(([a], [b]) => a - b)
      .reduceRight(
        (text, [start, end, newText]) => text.slice(0, start) + newText + text.slice(end),
        textOf(file),
      );
  /** The new text of each file. */
  const applied = (edits) =>
    Object.fromEntries(
      edits.map(({ fileName, textChanges }) => [
        relative(project.path, fileName),
        edited(fileName, textChanges),
      ]),
    );
  /** `file:line text` */
  const show = (place) =>
    `${relative(project.path, place.file)}:${place.start.line} ${slice(place.file, place)}`;

  /** Opens a file, or changes it if it is open. */
  async function edit(marked, name = 'main.tsx') {
    const file = join(project.path, name);
    const text = marked.replace('¦', '');
    const old = texts.get(file);
    const whole = { start: { line: 1, offset: 1 }, end: locationOf(old ?? '', Infinity), newText: text };
    await request(
      'updateOpen',
      old === undefined
        ? { openFiles: [{ file, fileContent: text }] }
        : { changedFiles: [{ fileName: file, textChanges: [whole] }] },
    );
    texts.set(file, text);
    const cursor = { file, ...locationOf(text, Math.max(0, marked.indexOf('¦'))) };
    const ask = (command, args) => request(command, { ...cursor, ...args });
    const rangeOf = ({ start, end }) => ({
      startLine: start.line,
      startOffset: start.offset,
      endLine: end.line,
      endOffset: end.offset,
    });
    const completions = async () => (await ask('completionInfo'))?.entries ?? [];

    return {
      file,
      text,
      ask,
      names: async () => (await completions()).map((entry) => entry.name),
      hover: async () => (await ask('quickinfo'))?.displayString,
      definitions: async () => (await ask('definitionAndBoundSpan')).definitions.map(show),
      references: async () => (await ask('references')).refs.map(show).sort(),
      errors: async () =>
        [...(await ask('syntacticDiagnosticsSync')), ...(await ask('semanticDiagnosticsSync'))].map(
          (each) => `${slice(file, each)}: ${each.text}`,
        ),
      /** The text after choosing a completion, and the completion's help. */
      async accept(label) {
        const { entries, optionalReplacementSpan } = await ask('completionInfo');
        const { name, source, data, insertText, replacementSpan } = entries.find(
          (each) => each.name === label,
        );
        const [details] = await ask('completionEntryDetails', { entryNames: [{ name, source, data }] });
        const imports = details.codeActions?.[0].changes[0].textChanges ?? [];
        const own = { ...(replacementSpan ?? optionalReplacementSpan), newText: insertText ?? name };
        return { text: edited(file, [own, ...imports]), help: details.documentation?.[0]?.text };
      },
      parameter: async () => (await ask('signatureHelp'))?.items[0].parameters[0].name,
      hints: async () =>
        (await ask('provideInlayHints', { start: 0, length: text.length })).map(
          ({ position, text }) => `${position.line} ${text}`,
        ),
      symbols: async (query) =>
        JSON.stringify([await ask('navtree'), await ask('navto', { searchValue: query })]),
      formatted: async () =>
        edited(file, await ask('format', { line: 1, offset: 1, endLine: 2, endOffset: 1 })),
      async coloured() {
        const range = { start: 0, length: text.length, format: '2020' };
        const { spans } = await ask('encodedSemanticClassifications-full', range);
        return spans.flatMap((start, index) => (index % 3 ? [] : text.substr(start, spans[index + 1])));
      },
      organized: async () =>
        applied(await request('organizeImports', { scope: { type: 'file', args: { file } } }))[name] ?? text,
      async rename(to) {
        const { info, locs } = await ask('rename');
        if (!info.canRename) return info.localizedErrorMessage;
        const change = (at) => ({ ...at, newText: (at.prefixText ?? '') + to + (at.suffixText ?? '') });
        return applied(locs.map((each) => ({ fileName: each.file, textChanges: each.locs.map(change) })));
      },
      /** The text after each fix of the first diagnostic. */
      async fixes(command = 'semanticDiagnosticsSync') {
        const [error] = await ask(command);
        const fixes = await ask('getCodeFixes', { ...rangeOf(error), errorCodes: [error.code] });
        return fixes.map(({ changes }) => applied(changes)[name]);
      },
      async refactor(selected, refactor, action) {
        const index = text.indexOf(selected);
        const range = rangeOf({
          start: locationOf(text, index),
          end: locationOf(text, index + selected.length),
        });
        return request('getEditsForRefactor', { file, ...range, refactor, action });
      },
    };
  }

  await request('configure', { preferences: PREFERENCES });
  return {
    request,
    edit,
    applied,
    async move(from, to) {
      const [oldFilePath, newFilePath] = [from, to].map((each) => join(project.path, each));
      return applied(await request('getEditsForFileRename', { oldFilePath, newFilePath }));
    },
    /** Tells of files that were written. */
    reload: () => request('reloadProjects'),
    stop() {
      server.stdin.end();
      return closed;
    },
  };
}
