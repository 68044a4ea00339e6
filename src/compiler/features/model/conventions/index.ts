/** How the components of well-known libraries take a value and report a new one. */
import type { Models } from '../../../core/options.ts';
import { ANTD } from './antd.ts';
import { ARK } from './ark.ts';
import { BASE_UI } from './base-ui.ts';
import { HEADLESS_UI } from './headless-ui.ts';
import { MANTINE } from './mantine.ts';
import { MUI } from './mui.ts';
import { RADIX } from './radix.ts';
import { REACT_ARIA } from './react-aria.ts';
import { REACT_BOOTSTRAP } from './react-bootstrap.ts';
import { VALUE_CHANGE } from './shared.ts';

export { SHADCN_MODELS } from './shadcn.ts';

export const BUILT_IN_MODELS: Models = {
  ...ANTD,
  ...ARK,
  ...BASE_UI,
  ...HEADLESS_UI,
  ...MANTINE,
  ...MUI,
  ...RADIX,
  ...REACT_ARIA,
  ...REACT_BOOTSTRAP,
  'react-number-format': {
    NumericFormat: { ...VALUE_CHANGE, field: 'floatValue' },
    PatternFormat: { ...VALUE_CHANGE, field: 'value' },
  },
  'react-native': { Switch: VALUE_CHANGE, TextInput: { prop: 'value', event: 'onChangeText' } },
};
