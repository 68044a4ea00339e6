import {
  Accordion,
  type AccordionProps,
  Alert,
  Carousel,
  Dropdown,
  DropdownButton,
  Form,
  ListGroup,
  Modal,
  Nav,
  Navbar,
  NavDropdown,
  Offcanvas,
  Overlay,
  OverlayTrigger,
  SplitButton,
  Tab,
  Tabs,
  Toast,
  ToggleButton,
  Tooltip,
} from 'react-bootstrap';
import { click, closes, escapes, hovers, picks, scene, text, toggles, types } from './kit.ts';

// Bootstrap's style sheet is not loaded, so these scenes look for the classes that it goes by.
const active = { shows: '.active:text-is("Pear")' };
const shown = { steps: [click('.dropdown-toggle')], shows: '.dropdown-menu.show' };
const link = <Nav.Link eventKey="pear">Pear</Nav.Link>;

export default [
  types('', '7', (v, setV) => <Form.Control x-model:value={v} />),
  toggles((v, setV) => <Form.Check x-model={v} />),
  toggles((v, setV) => <Form.Check.Input x-model={v} />),
  toggles((v, setV) => <Form.Switch x-model={v} />),
  toggles((v, setV) => <ToggleButton x-model={v} id="pear" type="checkbox" value="pear" />),
  picks<AccordionProps['activeKey']>(null, 'pear', (v, setV) => (
    <Accordion x-model={v}>
      <Accordion.Item eventKey="pear">
        <Accordion.Header>Pear</Accordion.Header>
      </Accordion.Item>
    </Accordion>
  )),
  // These are typed to report null but not to take it, so no type of state fits without a pair.
  picks(
    'apple',
    'pear',
    (v, setV) => (
      <ListGroup x-model={[v, (key) => setV(key ?? v)]}>
        <ListGroup.Item action eventKey="pear">
          Pear
        </ListGroup.Item>
      </ListGroup>
    ),
    active,
  ),
  picks('apple', 'pear', (v, setV) => <Nav x-model={[v, (key) => setV(key ?? v)]}>{link}</Nav>, active),
  picks('apple', 'pear', (v, setV) => (
    <Tab.Container x-model={[v, (key) => setV(key ?? v)]}>
      <Nav>{link}</Nav>
    </Tab.Container>
  )),
  picks('apple', 'pear', (v, setV) => (
    <Tabs x-model={[v, (key) => setV(key ?? v)]}>
      <Tab eventKey="pear" title="Pear" />
    </Tabs>
  )),
  escapes((v, setV) => <Modal x-model:show={v}>Body</Modal>),
  escapes((v, setV) => <Offcanvas x-model={v}>Body</Offcanvas>),
  escapes((v, setV) => (
    <Overlay x-model={v} rootClose target={document.querySelector('main')}>
      <Tooltip>Body</Tooltip>
    </Overlay>
  )),
  closes((v, setV) => (
    <Alert x-model:show={v} dismissible>
      Body
    </Alert>
  )),
  closes(
    (v, setV) => (
      <Toast x-model={v}>
        <Toast.Header />
      </Toast>
    ),
    { hides: '.toast.show' },
  ),
  toggles(
    (v, setV) => (
      <Dropdown x-model={v}>
        <Dropdown.Toggle />
        <Dropdown.Menu />
      </Dropdown>
    ),
    shown,
  ),
  toggles(
    (v, setV) => (
      <DropdownButton x-model={v} title="Open">
        Body
      </DropdownButton>
    ),
    shown,
  ),
  toggles(
    (v, setV) => (
      <NavDropdown x-model={v} title="Open">
        Body
      </NavDropdown>
    ),
    shown,
  ),
  toggles(
    (v, setV) => (
      <SplitButton x-model={v} title="Open">
        Body
      </SplitButton>
    ),
    shown,
  ),
  hovers((v, setV) => (
    <OverlayTrigger x-model={v} overlay={<Tooltip>Body</Tooltip>}>
      <b>Open</b>
    </OverlayTrigger>
  )),
  scene(0, 1, { steps: [click(text('Next'))], ...active }, (v, setV) => (
    <Carousel x-model={v} interval={null} slide={false}>
      <Carousel.Item>Apple</Carousel.Item>
      <Carousel.Item>Pear</Carousel.Item>
    </Carousel>
  )),
  toggles(
    (v, setV) => (
      <Navbar x-model={v} expand={false}>
        <Navbar.Toggle />
        <Navbar.Collapse />
      </Navbar>
    ),
    { shows: '.navbar-collapse.show' },
  ),
];
