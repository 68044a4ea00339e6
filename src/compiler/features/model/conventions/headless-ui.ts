import type { Models } from '../../../core/options.ts';
import { CHECKED, CLOSE, each, VALUE, withFlatNames } from './shared.ts';

export const HEADLESS_UI: Models = {
  '@headlessui/react': withFlatNames({
    '*': VALUE,
    ...each(['Checkbox', 'Switch'], CHECKED),
    Dialog: CLOSE,
    'Tab.Group': { prop: 'selectedIndex', event: 'onChange' },
  }),
};
