/** @jest-environment ./test/support/dom-environment.js */
// Libraries are published compiled, so what an earlier release wrote must run on today's runtime.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createModules } from '../support/modules.js';
import { withPage } from '../support/mount.js';

const FILE = join(process.cwd(), 'test/released/1fdba4e/sample.js');
const source = readFileSync(FILE, 'utf8').replaceAll('\r\n', '\n');

test('the sample is the one that was saved, and uses every helper of its release', () => {
  expect(createHash('sha256').update(source).digest('hex')).toBe(
    '6f37ee06a5e9ba30dacc4acd1740f93a1216d4489de9893f69d44d731e619e5a',
  );
  const { entries } = JSON.parse(readFileSync(join(FILE, '../surface.json'), 'utf8'));
  const helpers = ['runtime', 'runtime/react'].flatMap((entry) => entries[`jsx-directives/${entry}`].import);
  const body = source.replace(/^import .*/gm, '');
  expect(helpers.filter((name) => !new RegExp(`\\b${name}\\b`).test(body))).toEqual([]);
});

test.each(['.', 'test/toolchains/react18'])('the sample runs with the React of %s', (reactFrom) => {
  const modules = createModules({ reactFrom });
  return withPage(modules, async ({ render, user, $ }) => {
    render(modules.load(FILE).default);
    expect($('section').innerHTML).toBe(
      '<i class="extra"></i><b style="color: red; display: none;" class="plain"></b>' +
        '<aside style="display: none;"></aside><s>none</s><em>0s</em><em>1m</em><em>a1</em>smallend<q title="?why"></q>',
    );

    const typed = {
      name: ' A',
      age: '42',
      late: 'z',
      price: '.5',
      word: 'w',
      row2: 'c',
      ann: '0',
      note: 'n',
    };
    for (const [id, text] of Object.entries(typed)) await user.type($(`#${id}`), text);
    for (const id of ['tag', 'm', 'any', 'once', 'once']) await user.click($(`#${id}`));
    await user.selectOptions($('#city'), 'Lima');
    await user.type($('#keys'), 'k{Enter}');

    expect(JSON.parse($('output').textContent)).toEqual({
      form: {
        name: 'A',
        age: 42,
        tags: ['new'],
        size: 'm',
        city: { name: 'Lima' },
        isOn: true,
        price: 1.5,
        late: 'z',
      },
      rows: [
        { id: 1, text: 'a' },
        { id: 2, text: 'bc' },
      ],
      scores: [['ann', { points: '10' }]],
      pair: { word: 'w' },
    });
    expect($('label').textContent).toBe('n');
    expect($('section').innerHTML).toBe(
      '<i class="extra on"></i><b style="color: red;" class="plain"></b><aside style=""></aside>' +
        '<u>own</u><u>own</u><u>once</u><u>k</u><em>0s</em><em>1m</em><em>a1</em>largeend<q title="?why"></q>',
    );
  });
});
