/** Colours and completes directives in the editor. */
import { type CompletionSource, snippetCompletion } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import DIRECTIVES from 'virtual:directives';
import { settings } from './project-state.ts';

const SPELLINGS = DIRECTIVES.flatMap(({ name, otherNames = [] }) => [name, ...otherNames]);
const NAME = new RegExp(`^(${SPELLINGS.join('|')})($|[:_])`);

/** An example as a snippet, in which each word is a field to fill: `for={${item} in ${list}}`. */
const snippetOf = ({ name, example }: (typeof DIRECTIVES)[number]): string =>
  name + example.slice(name.length).replace(/\w+/g, (word) => (word === 'in' ? word : `\${${word}}`));

function findDirectives(state: EditorState) {
  const { prefix } = state.field(settings).options;
  const found: { from: number; to: number }[] = [];
  syntaxTree(state).iterate({
    enter({ name, node }) {
      const key = name === 'JSXAttribute' && node.firstChild;
      if (!key) return;
      const text = state.sliceDoc(key.from, key.to);
      if (text.startsWith(`${prefix}-`) && NAME.test(text.slice(prefix.length + 1))) found.push(key);
    },
  });
  return found;
}

const mark = Decoration.mark({ class: 'cm-directive' });

const autocomplete: CompletionSource = ({ state, pos }) => {
  const { prefix } = state.field(settings).options;
  const node = syntaxTree(state).resolveInner(pos, -1);
  if (node.name !== 'JSXIdentifier' || node.parent?.name !== 'JSXAttribute') return null;
  if (!state.sliceDoc(node.from, pos).startsWith(prefix)) return null;
  const options = DIRECTIVES.map((directive) =>
    snippetCompletion(`${prefix}-${snippetOf(directive)}`, {
      label: `${prefix}-${directive.name}`,
      info: directive.help,
      boost: 1,
    }),
  );
  return { from: node.from, options };
};

export const directives: Extension = [
  EditorState.languageData.of(() => [{ autocomplete }]),
  EditorView.decorations.of(({ state }) =>
    Decoration.set(
      findDirectives(state).map(({ from, to }) => mark.range(from, to)),
      true,
    ),
  ),
];
