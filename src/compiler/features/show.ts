import { call, js, literal, NULL, UNDEFINED } from '../core/code.ts';
import type { Directive } from '../core/feature.ts';
import { isPreact } from './shared/preact.ts';

const HIDDEN = js`{ display: "none" }`;

export const showDirective: Directive = {
  name: 'show',
  help: 'Hides the element with display: none while the condition is falsy.',
  example: 'show={condition}',
  value: 'required',
  setsProps: true,

  lower({ value, attribute }, element, inner) {
    const { file, props, domTag } = element;
    const hasSpread = props.spreadsOver('style').length > 0 || props.spreadsOver('className').length > 0;
    // A class may have `display: … !important`, which only a ref can beat.
    const mayHaveClass =
      !!domTag && (hasSpread || !!(props.find('className') ?? props.find('class') ?? element.find('class')));
    const isShown = !value ? NULL : mayHaveClass || !domTag ? props.shareEffects(value, 'isShown') : value;

    if (mayHaveClass || props.written('style') || props.spreadsOver('style').length > 0) {
      const flag = mayHaveClass ? literal(true) : undefined;
      props.update('style', attribute, (own) =>
        call(file.helper('showStyle'), isShown, own ?? UNDEFINED, flag),
      );
    } else if (domTag) {
      props.add('style', js`${isShown} ? ${UNDEFINED} : ${HIDDEN}`, attribute);
    } else if (!element.reactName) {
      // A component that spreads its props would lose its own style to `style={undefined}`.
      props.add(undefined, js`${isShown} ? null : { style: ${HIDDEN} }`, attribute);
    }
    if (mayHaveClass) props.update('ref', attribute, (own) => call(file.helper('showRef'), isShown, own));
    if (!domTag) {
      const helper = isPreact(file) ? file.helper('checkShow') : file.reactHelper('withShow');
      element.wrapCreated(attribute, (created) => call(helper, created, isShown, literal(element.tagName)));
    }
    return inner();
  },
};
