/** @jest-environment ./test/support/dom-environment.js */
import { HOSTS } from '../../support/hosts.js';
import { createModules } from '../../support/modules.js';
import { withPage } from '../../support/mount.js';

const FILE = `${process.cwd()}/test/integration/libraries/input.jsx`;

const SOURCE = `
  const Link = ({ className }) => <a className={className({ isActive: true })} />;
  export default ({ rest = { className: 'p-1 m-1' } }) => (
    <>
      <p className="p-1 m-1" x-class={true && 'p-2'} />
      <p {...rest} x-class="m-2" />
      <p x-class={['p-1', 'p-3']} />
      <Link className={({ isActive }) => (isActive ? 'p-1 flex' : '')} x-class="p-4" />
    </>
  );`;

test.each(HOSTS)('with $name, tailwind-merge settles conflicts in favour of x-class', (host) => {
  const options = { classNames: 'tailwind-merge#twMerge' };
  const modules = createModules({ compile: (code, filename) => host.compile(code, filename, options).code });
  return withPage(modules, ({ render, $$ }) => {
    render(modules.evaluate(SOURCE, FILE).default);
    expect($$('p, a').map(({ className }) => className)).toEqual(['m-1 p-2', 'p-1 m-2', 'p-3', 'flex p-4']);
  });
});
