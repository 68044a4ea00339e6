// What `check` says of a plain x-model on a component that the compiler knows nothing of.
import { tsconfig, useProjects } from './support.js';

const createProject = useProjects();

const KIT = `import type { ComponentProps as Dom, ReactNode } from 'react';
type Component<Props> = (props: Props) => ReactNode;
export declare const Switch: Component<Dom<'button'> & { checked?: boolean; onCheckedChange?(next: boolean): void }>;
export declare const Tabs: Component<Dom<'div'> & { value?: string; onValueChange?(next: string): void }>;
export declare const Select: Component<{ value?: string; onValueChange?(next: string): void; open?: boolean; onOpenChange?(next: boolean): void }>;
export declare const Box: Component<Dom<'input'>>;
export declare const Modal: Component<{ isOpen: boolean; handleClose(): void }>;
export declare const Drawer: Component<{ open: boolean; setOpen(next: boolean): void }>;
export declare const Aria: Component<{ isOpen?: boolean; onOpenChange?(next: boolean): void }>;
`;

const app = (lines) => `import { useState } from 'react';
import * as Kit from './kit';
export function App({ form, setForm }: { form: Record<string, any>; setForm(next: unknown): void }) {
  const [isOn, setIsOn] = useState(false);
  const [text, setText] = useState('');
  return <>
${lines.join('\n')}
  </>;
}`;

describe.each([6, 7])('on TypeScript %i,', (version) => {
  function check(...lines) {
    const plugins = [{ name: 'jsx-directives/typescript', prefix: 'v' }];
    const project = createProject(version, {
      'tsconfig.json': tsconfig({ lib: ['es2022', 'dom'], outDir: 'out', noEmitOnError: true, plugins }),
      'kit.ts': KIT,
      'app.tsx': app(lines),
    });
    const { status, output } = project.check('--pretty', 'false');
    const said = output
      .match(/^\S.*/gm)
      .map((line) => line.replace(/TS99000: .* Write (.*) in place of v-model, .*model-convention./, '$1'));
    return { status, said, project };
  }

  test('--fix writes the spelling, also of a named model, and keeps its modifiers', () => {
    const lines = (names) => [
      `<Kit.Select ${names[0]}={text} ${names[1]}={isOn} />`,
      `<Kit.Modal ${names[2]}={isOn} />`,
      `/*é😀*/<Kit.Drawer ${names[3]}={form.on} />`,
    ];
    const { project } = check(...lines(['v-model_trim', 'v-model:open', 'v-model:open', 'v-model:open']));
    expect(project.check('--fix').status).toBe(0);
    expect(project.read('app.tsx')).toBe(
      app(
        lines(['v-model:value_trim', 'v-model:open', 'v-model:isOpen_handleClose', 'v-model:open_setOpen']),
      ),
    );
  });

  test('the spelling takes the place of the type errors', () => {
    const { status, said } = check(
      '<Kit.Switch v-model={isOn} />',
      '<Kit.Select v-model={text} />',
      '<Kit.Box v-model={isOn} />',
      '<Kit.Aria v-model={isOn} />',
    );
    expect(said).toEqual([
      'app.tsx(7,13): error v-model:checked',
      'app.tsx(8,13): error v-model:value',
      'app.tsx(9,10): error v-model:checked_onChange',
      'app.tsx(10,11): error v-model:isOpen_onOpenChange',
    ]);
    expect(status).not.toBe(0);
  });

  test('a binding that passes the type check is refused all the same', () => {
    const { status, said } = check(
      '<Kit.Switch v-model={form.on} />',
      '<Kit.Tabs v-model={text} />',
      '<Kit.Box v-model={form.text} />',
    );
    expect(said).toEqual(['app.tsx(7,13): error v-model:checked', 'app.tsx(8,11): error v-model:value']);
    expect(status).not.toBe(0);
  });
});
