import { normaliseHtml } from './html.js';
import { createModules } from './modules.js';
import { withPage } from './mount.js';

const summary = ({ code, loc, message }) => ({ code, line: loc?.line, column: loc?.column, message });
const matching = ({ message = '', ...place }) => ({ ...place, message: expect.stringContaining(message) });

export async function runFixture(fixture, host) {
  const options = await fixture.loadOptions();
  return fixture.error ? checkError(fixture, host, options) : checkRendering(fixture, host, options);
}

function checkError({ source, filename, error: expected }, host, options) {
  let actual = 'no error';
  try {
    host.compile(source, filename, options);
  } catch (error) {
    // The code frame quotes the input, where the expected words could be found by accident.
    actual = summary({ ...error, message: error.reason ?? error.message });
  }
  expect(actual).toEqual(matching(expected));
}

async function checkRendering(fixture, host, options) {
  const steps = await fixture.loadSteps();
  const warnings = [];
  const modules = createModules({
    compile(source, filename) {
      const result = host.compile(source, filename, options);
      warnings.push(...result.warnings);
      return result.code;
    },
  });

  await withPage(modules, async (page) => {
    const exports = modules.evaluate(fixture.source, fixture.filename);
    expect(warnings.map(summary)).toEqual(fixture.warnings.map(matching));

    const rerender = (props) => page.render(exports.default ?? exports, props);
    rerender();
    if (fixture.html !== undefined) expect(page.html()).toBe(normaliseHtml(fixture.html));
    await steps?.(Object.assign(page, { exports, rerender, load: modules.load }));
  });
}
