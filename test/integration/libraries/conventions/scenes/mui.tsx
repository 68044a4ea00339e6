import {
  Accordion,
  AccordionSummary,
  Autocomplete,
  BottomNavigation,
  BottomNavigationAction,
  Checkbox,
  Dialog,
  Drawer,
  FormControlLabel,
  Menu,
  MenuItem,
  Modal,
  Pagination,
  Popover,
  Radio,
  Rating,
  Select,
  Slider,
  Snackbar,
  SpeedDial,
  styled,
  SwipeableDrawer,
  Switch,
  Tab,
  TablePagination,
  Tabs,
  TextField,
  ToggleButton,
  ToggleButtonGroup,
  Tooltip,
} from '@mui/material';
import type { ComponentProps } from 'react';
import {
  BODY,
  click,
  ESCAPE,
  escapes,
  hover,
  hovers,
  opens,
  picks,
  scene,
  selects,
  slides,
  swipe,
  text,
  toggles,
  types,
} from './kit.ts';

const GreenSwitch = styled(Switch)({ color: 'green' });

const field: ComponentProps<typeof Autocomplete>['renderInput'] = (props) => <TextField {...props} />;
const both = { steps: [click('[role=combobox]')], back: [ESCAPE] };

export default [
  types('', '7', (v, setV) => <TextField x-model:value={v} />),
  toggles((v, setV) => <Checkbox x-model={v} />),
  toggles((v, setV) => <FormControlLabel x-model={v} control={<Checkbox />} label="Pear" />),
  toggles((v, setV) => <Radio x-model={v} />),
  toggles((v, setV) => <Switch x-model:checked={v} />),
  toggles((v, setV) => <GreenSwitch x-model={v} />),
  picks(
    0,
    1,
    (v, setV) => (
      <BottomNavigation x-model={v} showLabels>
        <BottomNavigationAction label="Apple" />
        <BottomNavigationAction label="Pear" />
      </BottomNavigation>
    ),
    { shows: '.Mui-selected:has-text("Pear")' },
  ),
  scene<number | null>(
    1,
    3,
    { steps: [click('label:has-text("3 Stars")')], shows: '[value="3"]:checked' },
    (v, setV) => <Rating x-model={v} />,
  ),
  slides(5, 6, (v, setV) => <Slider x-model={v} />),
  picks(0, 1, (v, setV) => (
    <Tabs x-model={v}>
      <Tab label="Apple" />
      <Tab label="Pear" />
    </Tabs>
  )),
  picks<string[]>([], ['pear'], (v, setV) => (
    <ToggleButtonGroup x-model={v}>
      <ToggleButton value="pear">Pear</ToggleButton>
    </ToggleButtonGroup>
  )),
  escapes((v, setV) => <Dialog x-model:open={v}>Body</Dialog>),
  escapes((v, setV) => <Drawer x-model={v}>Body</Drawer>),
  escapes((v, setV) => (
    <Menu x-model={v} anchorEl={document.body}>
      <MenuItem>Body</MenuItem>
    </Menu>
  )),
  escapes((v, setV) => (
    <Modal x-model={v}>
      <p>Body</p>
    </Modal>
  )),
  escapes((v, setV) => (
    <Popover x-model={v} anchorEl={document.body}>
      Body
    </Popover>
  )),
  escapes((v, setV) => <Snackbar x-model={v} message="Body" />),
  toggles((v, setV) => <SpeedDial x-model={v} ariaLabel="Actions" />, {
    steps: [hover('button')],
    back: [click('button')],
  }),
  scene(false, true, { steps: [swipe(300)], back: [click(BODY), ESCAPE], shows: BODY }, (v, setV) => (
    <SwipeableDrawer x-model={v}>
      <p style={{ width: 200 }}>Body</p>
    </SwipeableDrawer>
  )),
  hovers(
    (v, setV) => (
      <Tooltip x-model={v} title="Body">
        <b>Open</b>
      </Tooltip>
    ),
    { back: [ESCAPE] },
  ),
  toggles((v, setV) => (
    <Accordion x-model={v}>
      <AccordionSummary>Pear</AccordionSummary>
    </Accordion>
  )),
  selects<string | null>(null, 'Pear', (v, setV) => (
    <Autocomplete x-model={v} options={['Pear']} renderInput={field} />
  )),
  types('', '7', (v, setV) => (
    <Autocomplete x-model:inputValue={v} freeSolo options={[]} renderInput={field} />
  )),
  opens((v, setV) => <Autocomplete x-model:open={v} options={['Body']} renderInput={field} />, both),
  scene(1, 2, { steps: [click(text('2'))], shows: '[aria-current]:text-is("2")' }, (v, setV) => (
    <Pagination x-model={v} count={3} />
  )),
  selects('', 'pear', (v, setV) => (
    <Select x-model={v}>
      <MenuItem value="pear">Pear</MenuItem>
    </Select>
  )),
  opens(
    (v, setV) => (
      <Select x-model:open={v} value="">
        <MenuItem value="body">Body</MenuItem>
      </Select>
    ),
    both,
  ),
  scene(0, 1, { steps: [click('[aria-label="Go to next page"]')], shows: ':text("11–20")' }, (v, setV) => (
    <TablePagination x-model={v} component="div" count={30} rowsPerPage={10} />
  )),
];
