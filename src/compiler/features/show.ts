import { call, js, literal, NULL, UNDEFINED } from '../core/code.ts';
import type { Directive } from '../core/feature.ts';

const HIDDEN = js`{ display: "none" }`;

/** React's own components have no element to put a style on. */
const WITHOUT_ELEMENT = /^(unstable_)?(Suspense|SuspenseList|Activity|StrictMode|Profiler|ViewTransition)$/;

export const showDirective: Directive = {
  name: 'show',
  help: 'Hides the element with display: none while the condition is falsy.',
  example: 'show={condition}',
  value: 'required',
  setsProps: true,

  lower({ value, attribute }, { file, props, domTag, path, reactName: tag = '' }, inner) {
    if (WITHOUT_ELEMENT.test(tag)) {
      const instead = tag.endsWith('Activity')
        ? 'Write mode={isShown ? "visible" : "hidden"}'
        : 'Put it on an element around it';
      file.report('show-without-element', attribute, { tag, instead });
    }
    const isShown = value ?? NULL;
    if (props.written('style') || props.spreadsOver('style').length > 0) {
      props.update('style', attribute, (own) => call(file.helper('showStyle'), isShown, own));
    } else if (domTag) {
      props.add('style', js`${isShown} ? ${UNDEFINED} : ${HIDDEN}`, attribute);
    } else {
      // A component that spreads its props would lose its own style to `style={undefined}`.
      // So the style is spread in only while hidden. TypeScript does not check a spread for unknown props, so the
      // helper also gets the component, to report one that takes no `style`.
      const hidden = call(file.helper('showStyle'), literal(false), UNDEFINED, path.node.openingElement.name);
      props.add(undefined, js`${isShown} ? null : { style: ${hidden} }`, attribute);
    }
    return inner();
  },
};
