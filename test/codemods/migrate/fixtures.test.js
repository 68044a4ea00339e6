/** @jest-environment ./test/support/dom-environment.js */
import { basename } from 'node:path';
import { DIALECT_NAMES } from '../../../src/codemods/migrate/index.ts';
import { parseFile } from '../../../src/syntax/parse.ts';
import { normaliseHtml } from '../../support/html.js';
import { withPage } from '../../support/mount.js';
import { compileWith, evaluateAll } from './evaluate.js';
import { listFixtures, migrateAll } from './fixtures.js';

for (const fixture of DIALECT_NAMES.flatMap(listFixtures)) {
  test(`${fixture.dialect}/${fixture.name}`, async () => {
    const { dialect, options, filename: main } = fixture;
    const { sources, problems } = migrateAll(dialect, fixture.sources, options);

    expect(
      problems.map(({ filename, loc, message }) => ({ file: basename(filename), ...loc, message })),
    ).toEqual(
      fixture.problems.map(({ file = basename(main), message = '', ...place }) => ({
        file,
        ...place,
        message: expect.stringContaining(message),
      })),
    );
    if (fixture.output !== undefined) expect(sources.get(main)).toBe(fixture.output);
    else if (!fixture.renders) expect(sources).toEqual(fixture.sources);
    for (const [filename, source] of fixture.sources) {
      for (const { value } of parseFile(source, filename).comments)
        expect(sources.get(filename)).toContain(value);
    }
    expect(migrateAll(dialect, sources, options).sources).toEqual(sources);
    if (!fixture.renders) return;

    const steps = await fixture.loadSteps();
    const { modules, exports } = evaluateAll(sources, main, compileWith(options));
    await withPage(modules, async (page) => {
      const rerender = (props) => page.render(exports.default ?? exports, props);
      rerender();
      if (fixture.html !== undefined) expect(page.html()).toBe(normaliseHtml(fixture.html));
      await steps?.(Object.assign(page, { exports, rerender, load: modules.load }));
    });
  });
}
