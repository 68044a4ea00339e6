import { call, js, NULL, UNDEFINED } from '../code.ts';
import type { Directive } from '../directive.ts';

const HIDDEN = js`{ display: "none" }`;

export const showDirective: Directive = {
  name: 'show',
  help: 'Hides the element with display: none while the condition is falsy.',
  example: 'show={condition}',
  value: 'required',
  setsProps: true,

  lower({ value, attribute }, { file, props, domTag }, inner) {
    const isShown = value ?? NULL;
    if (props.written('style') || props.spreadsOver('style').length > 0) {
      props.update('style', attribute, (own) => call(file.helper('showStyle'), isShown, own));
    } else if (domTag) {
      props.add('style', js`${isShown} ? ${UNDEFINED} : ${HIDDEN}`, attribute);
    } else {
      // A component that spreads its props would lose its own style to `style={undefined}`.
      props.add(undefined, js`${isShown} ? null : { style: ${HIDDEN} }`, attribute);
    }
    return inner();
  },
};
