/** @jest-environment ./test/support/dom-environment.js */
import { HOSTS } from '../../support/hosts.js';
import { createModules } from '../../support/modules.js';
import { withPage } from '../../support/mount.js';

const FILE = `${process.cwd()}/test/integration/libraries/input.jsx`;

describe.each(HOSTS)('with $name,', (host) => {
  function mount(source, use) {
    const modules = createModules({ compile: (code, filename) => host.compile(code, filename, {}).code });
    return withPage(modules, (page) => use(page, modules.evaluate(source, FILE)));
  }

  test('slots feed the props and render props of Ant Design', () =>
    mount(
      `import Statistic from 'antd/lib/statistic/Statistic';
      export default ({ value }) => (
        <Statistic value={value}>
          <b x-slot:title>Stock</b>
          <em x-slot:formatter={count} x-if={count > 0}>{count} left</em>
          <em x-slot:formatter={count} x-else>sold out</em>
        </Statistic>
      );`,
      ({ render, $ }, { default: App }) => {
        render(App, { value: 3 });
        expect($('.ant-statistic-title b').textContent).toBe('Stock');
        expect($('.ant-statistic-content em').textContent).toBe('3 left');
        render(App, { value: 0 });
        expect($('.ant-statistic-content em').textContent).toBe('sold out');
      },
    ));
});
