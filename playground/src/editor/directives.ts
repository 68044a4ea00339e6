/** Colours, completes and renames directives in the editor. */
import { type CompletionSource, snippetCompletion } from '@codemirror/autocomplete';
import { ensureSyntaxTree, syntaxTree } from '@codemirror/language';
import { type ChangeSpec, EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';

/** Each name, what follows it as a snippet, and a hint. */
const DIRECTIVES = [
  ['if', '={${condition}}', 'Render if true'],
  ['else-if', '={${condition}}', 'Another branch'],
  ['else', '', 'The last branch'],
  ['for', '={${item} in ${items}}', 'Repeat for each item'],
  ['empty', '', 'Render if the loop has no items'],
  ['show', '={${condition}}', 'Hide with CSS if false'],
  ['class', '={{ ${name}: ${condition} }}', 'Add classes'],
  ['model', '={${state}}', 'Bind to state'],
  ['on', ':${click}={${handler}}', 'Handle an event'],
  ['let', '={{ ${name}: ${value} }}', 'Name values'],
  ['memo', '={[${dependencies}]}', 'Skip renders'],
  ['slot', ':${name}', 'Pass as a prop'],
] as const;

const NAME = new RegExp(`^(${DIRECTIVES.map(([name]) => name).join('|')}|elseif|model-hook)($|[:_])`);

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
  const options = DIRECTIVES.map(([name, rest, detail]) =>
    snippetCompletion(`${prefix}-${name}${rest}`, { label: `${prefix}-${name}`, detail, boost: 1 }),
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
