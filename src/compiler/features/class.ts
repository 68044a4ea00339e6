import { attributeCode, call } from '../core/code.ts';
import type { Directive } from '../core/feature.ts';

export const classDirective: Directive = {
  name: 'class',
  help: 'Appends class names, given in any form that the classnames package takes.',
  example: 'class={{ active: isActive }}',
  value: 'required',
  takesString: true,
  setsProps: true,

  lower({ attribute }, { file, props }, inner) {
    const prop = props.written('class') && !props.written('className') ? 'class' : 'className';
    props.update(prop, attribute, (own) => {
      // An expression may be a function, as on React Router's NavLink, which classnames would drop.
      const helper = own && own.type !== 'literal' ? 'appendClass' : 'classNames';
      return call(file.helper(helper), own, attributeCode(attribute));
    });
    return inner();
  },
};
