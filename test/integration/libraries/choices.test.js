/** @jest-environment ./test/support/dom-environment.js */
// The checkboxes, radios and options of real libraries store what the DOM's own do.
import { HOSTS } from '../../support/hosts.js';
import { createModules } from '../../support/modules.js';
import { withPage } from '../../support/mount.js';

const FILE = `${process.cwd()}/test/integration/libraries/input.jsx`;

const SOURCE = `/** @jsxImportSource @emotion/react */
  import { useState } from 'react';
  import Checkbox from '@mui/material/Checkbox';
  import Radio from '@mui/material/Radio';
  import { Checkbox as Radix, Switch } from 'radix-ui';

  const Toggle = ({ label, ...rest }) => <Switch.Root aria-label={label} {...rest} />;
  const CITIES = [{ id: 1, name: 'Oslo' }, { name: 'Lima' }];

  export default function App() {
    const [form, setForm] = useState({ tags: ['a'], size: 's', isBig: true, isOn: false, city: null });
    return (
      <>
        <Checkbox disableRipple x-for={tag in ['a', 'b']} id={tag} value={tag} x-model={form.tags} />
        <Radio disableRipple x-for={size in ['s', 'm']} id={size} value={size} x-model={form.size} />
        <Radio disableRipple x-for={isBig in [true, false]} id={String(isBig)} value={isBig} x-model={form.isBig} />
        <Radix.Root x-for={day in 2} id={'day' + day} value={day} x-model={form.days} />
        <Toggle id="toggle" x-model={form.isOn} />
        <select x-model={form.city}>
          <option x-for={city in CITIES} css={{ color: 'red' }} value={city}>{city.name}</option>
        </select>
        <output>{JSON.stringify(form)}</output>
      </>
    );
  }`;

test.each(HOSTS)('with $name', (host) => {
  const modules = createModules({ compile: (code, filename) => host.compile(code, filename, {}).code });
  return withPage(modules, async ({ render, user, $, $$ }) => {
    render(modules.evaluate(SOURCE, FILE).default);
    const checked = () => $$('input:checked, [aria-checked=true]').map(({ id }) => id);
    expect(checked()).toEqual(['a', 's', 'true']);
    for (const id of ['a', 'b', 'm', 'false', 'day2', 'toggle']) await user.click($(`#${id}`));
    await user.selectOptions($('select'), 'Lima');
    expect(JSON.parse($('output').textContent)).toEqual({
      tags: ['b'],
      size: 'm',
      isBig: false,
      isOn: true,
      city: { name: 'Lima' },
      days: [2],
    });
    expect(checked()).toEqual(['b', 'm', 'false', 'day2', 'toggle']);
  });
});
