import type { Models } from '../../../core/options.ts';
import { CHECKED, each, VALUE } from './shared.ts';

export const REACT_BOOTSTRAP: Models = {
  'react-bootstrap': {
    '*': VALUE,
    ...each(
      ['Form.Check', 'Form.Check.Input', 'Form.Switch', 'FormCheck', 'FormCheck.Input', 'ToggleButton'],
      CHECKED,
    ),
    ...each(['Accordion', 'ListGroup', 'Nav', 'Tab.Container', 'TabContainer', 'Tabs'], {
      prop: 'activeKey',
      event: 'onSelect',
    }),
    ...each(['Modal', 'Offcanvas', 'Overlay'], { prop: 'show', event: 'onHide', writes: false }),
    ...each(['Alert', 'Toast'], { prop: 'show', event: 'onClose', writes: false }),
    ...each(['Dropdown', 'DropdownButton', 'NavDropdown', 'OverlayTrigger', 'SplitButton'], {
      prop: 'show',
      event: 'onToggle',
    }),
    Carousel: { prop: 'activeIndex', event: 'onSelect' },
    Navbar: { prop: 'expanded', event: 'onToggle' },
  },
};
