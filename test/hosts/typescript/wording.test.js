// What `check` says of a wrong directive.
import { tsconfig, useProjects } from './support.js';

const createProject = useProjects();
const config = tsconfig({ jsx: 'react-jsx', lib: ['es2022', 'dom'], noEmit: true });

const component = (lines) => `import { type ReactNode, useState } from 'react';
import { For } from 'jsx-directives/tags';
declare function Stepper(props: { value: number; onChange(next: number): void }): ReactNode;
declare function Either(props: { value: number; onChange(next: number): void }): ReactNode;
declare function Either(props: { value: boolean; onChange(next: boolean): void }): ReactNode;
declare function Viewer(props: { value: number; onChange(next: string): void }): ReactNode;
declare const store: { count: number }, sizes: ('s' | 'l')[], words: string[], anything: any;
export function A<T extends { name: string }, S extends string>({ first, flag, options }: { first: T; flag: boolean; options: S[] }) {
  const [form, setForm] = useState({ age: 1, name: '', size: 's' as 's' | 'm' | null, tags: [] as 'a'[], kind: options[0]! });
  const [text, setText] = useState('');
  const [row, setRow] = useState(first);
  return <>
${lines.join('\n')}
  </>;
}
`;
const FIRST_LINE = 13;

const ERRORS = [
  [
    '<input x-model={form.age} />',
    /^x-model would store a value of type 'string' in form\.age, which takes 'number'\. Write x-model_number/,
  ],
  [
    '<input type="number" x-model={form.age} />',
    /'number \| null' in form\.age, .* An empty field gives null/,
  ],
  ['<input type="radio" value={1} x-model={text} />', /type '1' in text, which takes 'string'\.$/],
  ['<input x-model_assign={store.count} />', /type 'string' in store\.count, which takes 'number'/],
  [
    '<input type="checkbox" x-model={row.name} />',
    /type 'boolean' in row\.name, which takes 'T\["name"\]'\.$/,
  ],
  ['<Stepper x-model={form.name} />', /type 'number' in form\.name, which takes 'string'\.$/],
  [
    '<Viewer x-model={text} />',
    /^x-model passes text, of type 'string', as the prop value, which takes 'number'\.$/,
  ],
  [
    '<Either x-model={[text, (next: unknown) => next]} />',
    /^x-model passes the pair, of type 'string', as the prop value/,
  ],
  [
    '<Stepper value={1} onChange={() => {}} x-on:pick={() => {}} />',
    /^x-on:pick sets a prop that .* 'onPick'/,
  ],
  ['<p x-for={each in flag} />', /^x-for cannot loop over flag, which has type 'boolean'\./],
  ['<For of={flag}>{() => null}</For>', /^<For of> cannot loop over flag, which has type 'boolean'\./],
  ['<p x-for={each in first} hidden={each} />', /^Type 'item of T' is not assignable/],
];

const OPTIONS = [
  ['<select x-model={form.size}><option value="xl" /></select>', '"xl"'],
  [
    '<select x-model={form.size}><option>m</option><optgroup><option>Large</option></optgroup></select>',
    '"Large"',
  ],
  ['<select x-model={form.size}><option x-for={form in sizes} value={form} /></select>', '"l"'],
  ['<select x-model={form.age}>{words.map((word) => <option value={word} />)}</select>', 'string'],
  ['<select multiple x-model={form.tags}><option value="a" /><option value="b" /></select>', '"b"'],
  [
    '<select x-model={form.size}><option value="" disabled /><option value={anything} /><option value={text} /></select>',
  ],
  ['<select x-model={form.kind}><option x-for={each in options} value={each} /></select>'],
  ['<select x-model_number={form.age}><option value="1" /></select>'],
];

/** The messages of each line. */
function check(version, cases) {
  const project = createProject(version, {
    'tsconfig.json': config,
    'a.tsx': component(cases.map(([line]) => line)),
  });
  const { status, output } = project.check('--pretty', 'false');
  const found = [...output.matchAll(/^a\.tsx\((\d+),\d+\): \w+ TS\d+: (.*)/gm)];
  expect(found.filter(([, line]) => line < FIRST_LINE)).toEqual([]);
  return {
    status,
    messages: cases.map((_, index) =>
      found.filter(([, line]) => +line === FIRST_LINE + index).map((each) => each[2]),
    ),
  };
}

describe.each([5, 7])('TypeScript %i', (version) => {
  test('names the value, its type and what was wanted', () => {
    expect(check(version, ERRORS).messages).toEqual(
      ERRORS.map(([, message]) => [expect.stringMatching(message)]),
    );
  });

  test('refuses an option that the model cannot hold', () => {
    expect(check(version, OPTIONS)).toEqual({
      status: 2,
      messages: OPTIONS.map(([, type]) =>
        type ? [expect.stringContaining(`stores a value of type '${type}', but`)] : [],
      ),
    });
  });

  test('lets the function of a pair take no value, but not need a second one', () => {
    const { messages } = check(version, [
      ['<input x-model={[text, () => {}]} />'],
      ['<input type="checkbox" x-model={[flag, words.pop]} />'],
      ['<Stepper x-model={[1, Math.random]} />'],
      ['<Stepper x-model={[1, Math.pow]} />'],
      ['<input x-model={[text, () => Math.random(1)]} />'],
    ]);
    expect(messages).toEqual([
      [],
      [],
      [],
      ['Expected 2 arguments, but got 1.'],
      ['Expected 0 arguments, but got 1.'],
    ]);
  });

  test("explains a habit in the place of the parser's errors", () => {
    const { status, messages } = check(version, [['<input x-model.trim={text} />'], ['<p>{text}</p>']]);
    expect(messages).toEqual([[expect.stringMatching(/Write x-model_trim\. \[dotted-modifier\]$/)], []]);
    expect(status).not.toBe(0);
  });
});
