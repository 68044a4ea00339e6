/** Colours, completes and renames directives in the editor. */
import { type CompletionSource, snippetCompletion } from '@codemirror/autocomplete';
import { ensureSyntaxTree, syntaxTree } from '@codemirror/language';
import { type ChangeSpec, EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import DIRECTIVES from 'virtual:directives';

const SPELLINGS = DIRECTIVES.flatMap(({ name, otherNames = [] }) => [name, ...otherNames]);
const NAME = new RegExp(`^(${SPELLINGS.join('|')})($|[:_])`);

/** An example as a snippet, in which each word is a field to fill: `for={${item} in ${list}}`. */
const snippetOf = ({ name, example }: (typeof DIRECTIVES)[number]): string =>
  name + example.slice(name.length).replace(/\w+/g, (word) => (word === 'in' ? word : `\${${word}}`));

function findDirectives(state: EditorState, prefix: string, tree = syntaxTree(state)) {
  const found: { from: number; to: number }[] = [];
  tree.iterate({
    enter({ name, node }) {
      const key = name === 'JSXAttribute' && node.firstChild;
      if (!key) return;
      const text = state.sliceDoc(key.from, key.to);
      if (text.startsWith(`${prefix}-`) && NAME.test(text.slice(prefix.length + 1))) found.push(key);
    },
  });
  return found;
}

export function renamePrefix(state: EditorState, old: string, prefix: string): ChangeSpec {
  const tree = ensureSyntaxTree(state, state.doc.length, 1000) ?? undefined;
  return findDirectives(state, old, tree).map(({ from }) => ({
    from,
    to: from + old.length,
    insert: prefix,
  }));
}

const mark = Decoration.mark({ class: 'cm-directive' });

export function directives(prefix: string): Extension {
  const options = DIRECTIVES.map((directive) =>
    snippetCompletion(`${prefix}-${snippetOf(directive)}`, {
      label: `${prefix}-${directive.name}`,
      info: directive.help,
      boost: 1,
    }),
  );
  const autocomplete: CompletionSource = ({ state, pos }) => {
    const node = syntaxTree(state).resolveInner(pos, -1);
    if (node.name !== 'JSXIdentifier' || node.parent?.name !== 'JSXAttribute') return null;
    return state.sliceDoc(node.from, pos).startsWith(prefix) ? { from: node.from, options } : null;
  };
  return [
    EditorState.languageData.of(() => [{ autocomplete }]),
    EditorView.decorations.of(({ state }) =>
      Decoration.set(
        findDirectives(state, prefix).map(({ from, to }) => mark.range(from, to)),
        true,
      ),
    ),
  ];
}
