import type { Convention, Models } from '../../../core/options.ts';
import { CHECKED, CLOSE, each, RADIO, VALUE } from './shared.ts';

const SECOND_ARGUMENT: Convention = { ...VALUE, argument: 1 };
const OPEN_AND_CLOSE: Convention[] = [CLOSE, { prop: 'open', event: 'onOpen', writes: true }];

export const MUI: Models = {
  '@mui/material': {
    '*': VALUE,
    ...each(['Checkbox', 'FormControlLabel', 'Switch'], CHECKED),
    Radio: RADIO,
    ...each(['BottomNavigation', 'Rating', 'Slider', 'Tabs', 'ToggleButtonGroup'], SECOND_ARGUMENT),
    ...each(['Dialog', 'Drawer', 'Menu', 'Modal', 'Popover', 'Snackbar'], CLOSE),
    ...each(['SpeedDial', 'SwipeableDrawer', 'Tooltip'], OPEN_AND_CLOSE),
    Accordion: { ...SECOND_ARGUMENT, prop: 'expanded' },
    Autocomplete: [
      SECOND_ARGUMENT,
      { prop: 'inputValue', event: 'onInputChange', argument: 1 },
      ...OPEN_AND_CLOSE,
    ],
    Pagination: { ...SECOND_ARGUMENT, prop: 'page' },
    Select: [VALUE, ...OPEN_AND_CLOSE],
    TablePagination: { prop: 'page', event: 'onPageChange', argument: 1 },
  },
};
