// Adds a directive to the table, as a later release would.
import { jest } from '@jest/globals';
import * as table from '../../src/compiler/features/index.ts';
import { literal } from '../../src/compiler/core/code.ts';

const focus = {
  name: 'focus',
  help: 'Focuses the element.',
  example: 'focus',
  value: 'optional',
  modifiers: () => ['late'],
  lower({ attribute }, { props }, inner) {
    props.add('autoFocus', literal(true), attribute);
    return inner();
  },
};

jest.unstable_mockModule('../../src/compiler/features/index.ts', () => ({
  ...table,
  FEATURES: [focus, ...table.FEATURES],
  DIRECTIVES: [focus, ...table.DIRECTIVES],
}));

const { transform } = await import('../../src/index.ts');
const { loadOptions } = await import('../../src/node/options/index.ts');
const { offersAt } = await import('../../src/hosts/editor/answers/offers.ts');
const { helpFor } = await import('../../src/hosts/editor/answers/directive-help.ts');

const own = (name) => ({ directives: [{ name, source: 'own' }] });
const offered = (options) =>
  offersAt({ type: 'attribute', text: '', start: 0 }, 0, loadOptions(options))
    .list([])
    .filter(({ name }) => name === 'x-focus');

test('a line in the table is enough for builds and the editor', () => {
  expect(transform('<input x-focus />').code).toBe('<input autoFocus={true} />');
  expect(offered({})).toHaveLength(1);
  expect(helpFor('x-focus', 'attribute', loadOptions({})).text).toBe(focus.help);
});

test('a custom directive may not have its name', () => {
  expect(() => loadOptions(own('x-focus'))).toThrow('"x-focus" is built in');
});
