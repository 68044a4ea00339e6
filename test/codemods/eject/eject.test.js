import { format } from 'prettier';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createEjection } from '../../../src/codemods/eject/index.ts';
import { RuntimeFile } from '../../../src/codemods/eject/runtime/file.ts';
import { loadOptions } from '../../../src/node/options/index.ts';
import { createFolder, ROOT } from '../../support/package.js';

const lines = (...all) => `${all.join('\n')}\n`;
const eject = (source, options = {}) => createEjection(loadOptions(options)).codemod(source, 'a.jsx').code;

describe('the ejected code', () => {
  test.each([
    ['<p x-show={a} />;', '<p style={a ? undefined : { display: "none" }} />;'],
    ['(undefined) => <p x-show={a} />;', '(undefined) => <p style={a ? void 0 : { display: "none" }} />;'],
    ["void 0, 'a', <p x-show={a} />;", "void 0, 'a', <p style={a ? undefined : { display: 'none' }} />;"],
    [
      "import { Fragment } from 'react';\n<Fragment x-if={a}>\n  <b />\n</Fragment>;",
      'a ? <>\n  <b />\n</> : null;',
    ],
    ['<A><b x-slot:c /></A>;', '<A c={<b />} />;'],
    ['<A>\n  <b />\n  <i x-slot:c />\n  <u />\n</A>;', '<A c={<i />}>\n  <b />\n  <u />\n</A>;'],
    ['<p\n  x-if={a}\n  id="b"\n/>;', 'a ? <p\n  id="b"\n/> : null;'],
    ['<><p x-if={a} />{\n// b\n}<i x-else /></>;', '<>{a ? <p /> : \n// b\n <i />}</>;'],
    ['<p x-if={/* a */ b /* c */} />;', '/* a */ b /* c */ ? <p /> : null;'],
    ['<p x-if={a}>\n\t{`b\n`}\n</p>;', 'a ? <p>\n\t{`b\n`}\n</p> : null;'],
  ])('of %j', (source, expected) => expect(eject(source)).toBe(expected));

  test('takes a long concatenation, and a long run of spaces', () => {
    const [sum, spaces] = [`a${' + a'.repeat(5000)}`, ' '.repeat(40_000)];
    expect(eject(`${sum}; <p x-if={a}>a${spaces}b</p>;`)).toBe(`${sum}; a ? <p>a${spaces}b</p> : null;`);
  });

  test('numbers a name only where it must', () => {
    const field = '<input x-model={[a, b]} />';
    expect(eject(`(event) => 1; ${field};`)).toContain('(event) => b(event.target.value)');
    expect(eject(`(event) => ${field};`)).toContain('(event2) => b(event2.target.value)');
  });

  test('has default imports, and none of tags', () => {
    const source = lines(
      "import { If } from 'jsx-directives/tags'",
      '',
      'export default <If when={a}><p tip /></If>',
    );
    expect(eject(source, { directives: [{ name: 'tip', source: 'tips' }] })).toMatch(
      /^(import .* from '.*'\n)*import TipDirective from 'tips'\n(import .*\n)*\nexport/,
    );
    expect(eject(source)).toBe('export default a ? <p tip /> : null\n');
  });

  test('reads as if written by hand, once it is formatted', async () => {
    const source = lines(
      "import { useState } from 'react';",
      "import { Case, Default, Switch } from 'jsx-directives/tags';",
      '',
      'export const A = ({ task }) => (',
      '  <main>',
      '    <Switch value={task.state}>',
      "      <Case in={['new', 'open']}>",
      '        <h1>To do</h1>',
      '        <p x-for={step in task.steps} key={step}>',
      '          {step}',
      '        </p>',
      '      </Case>',
      '      {/* Closed */}',
      '      <Default><hr /></Default>',
      '    </Switch>',
      '  </main>',
      ');',
    );
    const expected = lines(
      "import { useState } from 'react';",
      "import { asList } from 'jsx-directives/runtime';",
      '',
      'export const A = ({ task }) => (',
      '  <main>',
      '    {(() => {',
      '      const subject = task.state;',
      "      return subject === 'new' || subject === 'open' ? (",
      '        <>',
      '          <h1>To do</h1>',
      '          {asList(task.steps).map((step) => (',
      '            <p key={step}>{step}</p>',
      '          ))}',
      '        </>',
      '      ) : (',
      '        /* Closed */',
      '        <hr />',
      '      );',
      '    })()}',
      '  </main>',
      ');',
    );
    expect(await format(eject(source), { parser: 'babel', singleQuote: true })).toBe(expected);
    expect(eject(source.replaceAll('\n', '\r\n'))).toBe(eject(source).replaceAll('\n', '\r\n'));
  });
});

describe('--runtime-file', () => {
  const catalogue = JSON.parse(readFileSync(join(ROOT, 'dist/helpers.json'), 'utf8'));
  let folder;
  beforeEach(() => (folder = createFolder()));
  afterEach(() => folder.remove());

  function run(source, name = 'h.js', filename = 'src/a.tsx') {
    const path = join(folder.path, filename);
    const runtime = new RuntimeFile(join(folder.path, name), catalogue, new Map([[path, source]]));
    const { codemod, finish } = createEjection(loadOptions({}), runtime);
    const result = codemod(source, path);
    const { shared, notes } = finish(new Map([[filename, result.code]]));
    if (shared) folder.write({ [name]: shared.code });
    return { ...result, notes: notes.join('\n'), helpers: shared?.code };
  }
  const exportsOf = (code) => [...new Set(code.match(/(?<=^export \w+ )\w+/gm))];

  test('gets only what is needed, with comments, and with types if it is TypeScript', () => {
    expect(run('<p x-if={a} />').helpers).toBeUndefined();
    const { code, helpers } = run('<p x-for={a in b} />;');
    expect(code).toMatch(/^import \{ asList \} from "\.\.\/h\.js";\n\nasList/);
    expect(exportsOf(helpers)).toEqual(['asList']);
    expect(helpers).toContain(
      '/** Gives every kind of loop source one `map`. */\nexport function asList(source) {',
    );
    expect(run('<p x-for={a in b} />', 'h.ts').helpers).toContain('asList(source: unknown)');
  });

  test('grows in a later run, and keeps edits', () => {
    const { code, helpers } = run('<p x-for={a in b} />', 'h.ts');
    const edited = helpers.replace('const rows', '// Mine\nconst rows');
    folder.write({ 'h.ts': edited });
    const later = run(`${code};<p x-memo x-class={a} x-for={a in b} />`, 'h.ts');
    expect(later.code.match(/import/g)).toHaveLength(1);
    expect(exportsOf(later.helpers)).toEqual(['asList', 'chain', 'classNames', 'withRef', 'Memo']);
    expect(later.helpers).toMatch(
      /^\/\/.*\n\/\/.*\n\nimport \* as React.*\nimport classnames.*\n\n[^]*\/\/ Mine/,
    );
    expect(run('<p x-memo x-for={a in b} />', 'h.ts').helpers).toBeUndefined();
  });

  test('leaves the helpers of another version alone, which cannot serve new code', () => {
    const old =
      '// Helpers written by `jsx-directives eject` (MIT licence).\nexport const asList = (list) => list;\n';
    folder.write({ 'h.js': old });
    const runtime = new RuntimeFile(join(folder.path, 'h.js'), catalogue, new Map());
    const { code } = createEjection(loadOptions({}), runtime).codemod(
      '<p x-for={a in b} />',
      join(folder.path, 'a.jsx'),
    );
    expect(code).toContain('from "./h2.js"');
    expect(runtime.change().file.path).toBe(join(folder.path, 'h2.js'));
    expect(exportsOf(runtime.change().code)).toEqual(['asList']);
  });

  test('asks for classnames unless the project has it', () => {
    expect(run('<p x-class={a} />').notes).toContain('npm install classnames');
    folder.write({ 'package.json': '{ "dependencies": { "classnames": "2" } }' });
    expect(run('<p x-class={a} />', 'other.js').notes).not.toContain('npm install');
  });

  test.each([
    ["import type { DirectiveProps } from 'jsx-directives/runtime/react';", 'DirectiveProps'],
    ["type A = import('jsx-directives/runtime/react').DirectiveProps;", 'DirectiveProps'],
    ["export { setIn as put } from 'jsx-directives/runtime';", 'setIn'],
    ["const { setIn } = require('jsx-directives/runtime');", 'setIn'],
  ])('serves %s', (source, name) => {
    const { code, helpers } = run(source, 'h.ts');
    expect(code).toBe(source.replace(/jsx-directives[\w/]+/, '../h'));
    expect(exportsOf(helpers)).toEqual([name]);
  });

  test.each([
    ["import type { DirectiveProps } from 'jsx-directives/runtime/react';", 'must end in .ts'],
    ["import { nothing } from 'jsx-directives/runtime';", 'does not export nothing'],
    ["import type { If } from 'jsx-directives/tags';", 'no plain form'],
  ])('reports %s', (source, message) => {
    const { code, problems } = run(`<p x-memo />;\n${source}`);
    expect(code).toContain(source);
    expect(problems).toMatchObject([{ message: expect.stringContaining(message), loc: { line: 2 } }]);
  });

  test.each([
    ["import './b'; import c from './c.tsx';", '{}', '../h.ts'],
    ["import c from './c.js';", '{}', '../h.js'],
    ['', '{ "compilerOptions": { "module": "NodeNext" } }', '../h.js'],
  ])('is imported as the project does: %s %s', (imports, config, specifier) => {
    folder.write({ 'tsconfig.json': config });
    expect(run(`${imports}<p x-memo />`, 'h.ts').code).toContain(specifier);
  });

  test.each([
    ["import a from '~/a';", '~/h'],
    ["import a from './a';", '../h'],
    ["import a from '@ui/a';", '../h'],
  ])('is imported through an alias only if the file uses one that leads to it: %s', (imports, specifier) => {
    const compilerOptions = { baseUrl: '..', paths: { '@ui/*': ['src/ui/*'], '~/*': ['*'] } };
    folder.write({
      'jsconfig.json': '{ "extends": "./config/base.json" }',
      'config/base.json': JSON.stringify({ compilerOptions }),
    });
    expect(run(`${imports}<p x-memo />`, 'h.ts').code).toContain(`'${specifier}'`);
  });

  test('is never a file of the user', () => {
    folder.write({ 'h.js': 'export const mine = 1;' });
    expect(() => run('<p x-memo />')).toThrow('eject did not write it');
    expect(() => run('<p x-memo />', 'h.tsx')).toThrow('must end in');
  });
});
