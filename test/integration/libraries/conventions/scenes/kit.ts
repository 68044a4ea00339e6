/** A scene is one binding, what a user does to it, and what the state and the page are then. */
import type { Dispatch, ReactNode, SetStateAction } from 'react';

/** An action, the selector of what it is done to, and its argument. Most are methods of Playwright's locators. */
type Step = [method: string, selector: string, argument?: unknown];

/** x-model finds `setV` by its name. */
type Render<State> = (v: State, setV: Dispatch<SetStateAction<State>>) => ReactNode;

interface Script {
  steps: Step[];
  /** Steps that lead back to the first state, for a prop that has an event for each way. */
  back?: Step[];
  /** Selects something that the page has in the second state only. */
  shows?: string;
  /** Selects something that the page has in the first state only. */
  hides?: string;
}

export interface Scene<State> extends Script {
  from: State;
  to: State;
  render: Render<State>;
}

export const text = (words: string) => `:text-is("${words}"):visible`;
export const click = (selector: string): Step => ['click', selector];
export const rightClick = (selector: string): Step => ['click', selector, { button: 'right' }];
export const hover = (selector: string): Step => ['hover', selector];
export const press = (selector: string, key: string): Step => ['press', selector, key];
export const type = (selector: string, keys: string): Step => ['pressSequentially', selector, keys];
/** With a finger, from the left edge. */
export const swipe = (distance: number): Step => ['swipe', 'body', distance];
export const focus = (selector: string): Step => ['focus', selector];
export const upload = (name: string): Step => ['setInputFiles', 'input[type=file]', name];

// The scenes label their parts with these words.
export const OPEN = text('Open');
export const BODY = text('Body');
export const PEAR = text('Pear');
export const ESCAPE: Step = ['key', 'body', 'Escape'];

const ON =
  ':is(input:checked, [aria-checked=true], [aria-pressed=true], [aria-selected=true], [aria-expanded=true])';
const CONTROL = ':is(label, button, input, [role=switch], [role*=checkbox]):visible';

export const scene = <State>(
  from: State,
  to: NoInfer<State>,
  script: Script,
  render: Render<State>,
): Scene<State> => ({ from, to, render, ...script });

const flag = (from: boolean, usual: Script) => (render: Render<boolean>, script?: Partial<Script>) =>
  scene(from, !from, { ...usual, ...script }, render);

export const toggles = flag(false, { steps: [click(CONTROL)], shows: ON });
export const ticks = flag(false, { steps: [click(PEAR)], shows: '[aria-checked=true]' });
export const opens = flag(false, { steps: [click(OPEN)], shows: BODY });
export const hovers = flag(false, { steps: [hover(OPEN)], shows: BODY });
export const escapes = flag(true, { steps: [click(BODY), ESCAPE], hides: BODY });
export const closes = flag(true, { steps: [click('button:visible')], hides: BODY });

const change =
  (usual: Script) =>
  <State>(from: State, to: NoInfer<State>, render: Render<State>, script?: Partial<Script>) =>
    scene(from, to, { ...usual, ...script }, render);

export const picks = change({
  steps: [click(PEAR)],
  shows: `${ON}:has-text("Pear"), input[value=pear]:checked`,
});
/** Picks from a list that a button opens, and that the button then shows. */
export const selects = change({
  steps: [click(':is(button, [role=combobox]):visible'), click('[role=option]:has-text("Pear")')],
  shows: ':is(button, [role=combobox]):has-text("Pear"), input[role=combobox][value=Pear]',
});
/** From 5 to 6. */
export const slides = change({
  steps: [press('[role=slider], input[type=range]', 'ArrowRight')],
  shows: '[aria-valuenow="6"], input[type=range][value="6"]',
});
/** Types a 7. */
export const types = change({ steps: [type('input:visible', '7')], shows: 'input[value="7"]' });

/** From the 6th of a month to the 7th, in a field that has a segment for the day. */
export const NEXT_DAY: Script = {
  steps: [press('[data-type=day]', 'ArrowUp')],
  shows: '[data-type=day][aria-valuenow="7"]',
};

export const FRUITS = [
  { value: 'apple', label: 'Apple' },
  { value: 'pear', label: 'Pear' },
];
