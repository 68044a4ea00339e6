/** Finds the props of a component that x-model can bind, for editors to offer. */
import { capitalise } from '../../../../syntax/words.ts';

/** Props that libraries report through an event with another name. runtime/convention.ts has the same, as types. */
const PAIRS: [props: string[], events: string[]][] = [
  [
    ['checked', 'isChecked', 'isSelected', 'selected', 'activeKey', 'current', 'page'],
    ['onChange', 'onSelect'],
  ],
  [
    ['open', 'isOpen', 'opened', 'show', 'visible'],
    ['onClose', 'onCancel', 'onHide', 'onDismiss', 'onRequestClose'],
  ],
];

/** What may follow `x-model:`, with the event as a modifier where it is not `on<Prop>Change`. */
export function bindableProps(props: string[]): string[] {
  const spellings = [...new Set(props)].flatMap((prop) => {
    if (props.includes(`on${capitalise(prop)}Change`)) return prop;
    const flag = /^is([A-Z].*)/.exec(prop)?.[1];
    const others = PAIRS.find(([names]) => names.includes(prop))?.[1] ?? [];
    const event = [...(flag ? [`on${flag}Change`] : []), ...others].find((each) => props.includes(each));
    return event ? `${prop}_${event}` : [];
  });
  // A component that takes all the props of a button has these two as well, so they count only if nothing else does.
  return spellings.length === 0 && props.includes('value') && props.includes('onChange')
    ? ['value_onChange']
    : spellings;
}
