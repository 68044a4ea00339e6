import { normaliseHtml } from './html.js';
import { createModules } from './modules.js';
import { renderOnServer, withPage } from './mount.js';

const summary = ({ code, loc, message }) => ({ code, line: loc?.line, column: loc?.column, message });
const matching = ({ message = '', ...place }) => ({ ...place, message: expect.stringContaining(message) });
const appOf = (exports) => exports.default ?? exports;

export async function runFixture(fixture, host, modes = []) {
  const options = await fixture.loadOptions();
  return fixture.error ? checkError(fixture, host, options) : checkRendering(fixture, host, options, modes);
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

async function checkRendering(fixture, host, options, modes) {
  const steps = await fixture.loadSteps();
  const compiled = new Map();
  const settings = {
    reactFrom: modes.includes('react18') ? 'test/toolchains/react18' : '.',
    compile(source, filename) {
      if (!compiled.has(filename)) compiled.set(filename, host.compile(source, filename, options));
      return compiled.get(filename).code;
    },
  };
  const modules = createModules(settings);

  async function check(page) {
    const exports = modules.evaluate(fixture.source, fixture.filename);
    const rerender = (props) => page.render(appOf(exports), props);
    if (modes.includes('hydrate')) {
      // A server shares no module with its client, so what a fixture counts is the client's alone.
      const server = createModules(settings);
      const html = renderOnServer(server, appOf(server.evaluate(fixture.source, fixture.filename)));
      page.hydrate(appOf(exports), html);
    } else rerender();
    if (fixture.html !== undefined) expect(page.html()).toBe(normaliseHtml(fixture.html));
    await steps?.(Object.assign(page, { exports, rerender, load: modules.load }));
  }

  await withPage(modules, check, { isStrict: modes.includes('strict') });
}
