// Types directives into a component one character at a time, as the editor sees them.
import { resolveOptions } from '../../../src/compiler/index.ts';
import { Document } from '../../../src/hosts/editor/documents/document.ts';

const options = resolveOptions();

const COMPONENT = `import { useState } from 'react';

export function Todos({ todos, user, remove }: Props) {
  const [form, setForm] = useState({ title: '', tags: [] });
  const label = \`\${todos.length} left\`;
  return (
    <section className="todos" x-show={todos.length > 0}>
      <h1 x-if={user}>
        Hello, {user.name}! It's <b>late</b>
      </h1>
      ¦
      <ul>
        <li x-for={row in todos} key={row.id}>
          <button
            type="button"
            x-on:click={() => {
              remove(row.id);
            }}
          >
            {row.done ? 'Undo' : "Remove"}
          </button>
        </li>
      </ul>
    </section>
  );
}

export const Footer = ({ links }: Props) => <a x-for={link in links} href={link.url} />;
`;

const LINES = [
  '<p x-for={(todo, i) in todos.filter((each) => !each.done)} key={todo.id}>{todo.title}</p>',
  '<input type="text" x-model_trim={form.title} x-on:keydown_enter={() => remove(form.tags[0])} />',
  "<div x-if={user && user.role === 'admin'} x-class={{ on: todos.length > 1 }}>{`${label}!`}</div>",
  '<Table x-let={{ total: sum(todos) }}><b x-slot:row="cell">{cell.id ? <i>a</i> : total}</b></Table>',
];

/** Each state of a line as it is typed, alone and with what an editor closes by itself. */
function statesOf(line) {
  return [...line].flatMap((_, index) => {
    const typed = line.slice(0, index + 1);
    const open = [];
    for (const character of typed) {
      if (character === open.at(-1)) open.pop();
      else open.push(...({ '{': '}', '(': ')', '[': ']', '"': '"', "'": "'", '`': '`' }[character] ?? ''));
    }
    return [...new Set([typed, typed + open.reverse().join('')])];
  });
}

test.each(LINES)('keeps the rest of the file whole while %s is typed', (line) => {
  const start = COMPONENT.indexOf('¦');
  const damaged = statesOf(line).filter((state) => {
    const { analysis, code } = new Document(
      'a.tsx',
      COMPONENT.replace('¦', () => state),
      options,
    );
    const isInLine = (span) => span.start >= start && span.end <= start + state.length;
    const hasLoops = code.includes('.map((row') && code.includes('.map((link');
    return !hasLoops || !analysis.mended.guesses.every(isInLine) || !analysis.diagnostics.every(isInLine);
  });
  expect(damaged).toEqual([]);
});

test('closes the outermost element', () => {
  const source = 'export const A = () => (\n  <ul>\n    <li x-for={n in 3} />\n);\nexport const b = 1;\n';
  expect(new Document('a.tsx', source, options).code).toMatch(/\.map\(\(n[^]*<\/ul>\s*\);\nexport const b/);
});

test('gives one error for text that cannot be mended', () => {
  const { analysis } = new Document('a.tsx', `<p x-if={a} />;${' ] ) ,'.repeat(200)}`, options);
  expect(analysis.lowered).toBeUndefined();
  expect(analysis.diagnostics).toMatchObject([{ code: 'syntax-error' }]);
});
