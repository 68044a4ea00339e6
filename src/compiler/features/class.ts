import { suspends } from '../../syntax/effects.ts';
import { attributeCode, call, type Code } from '../core/code.ts';
import type { Directive } from '../core/feature.ts';
import type { File } from '../core/file.ts';

export const classDirective: Directive = {
  name: 'class',
  help: 'Appends class names, given in any form that the classnames package takes.',
  example: 'class={{ active: isActive }}',
  value: 'required',
  takesString: true,
  setsProps: true,

  lower({ attribute, value }, { file, props }, inner) {
    const prop = props.written('class') && !props.written('className') ? 'class' : 'className';
    // An `await` cannot stand in the function that shares another directive's value.
    const added = value && suspends(value) ? props.shareEffects(value, 'classes') : attributeCode(attribute);
    props.update(prop, attribute, (own) => {
      const join = usersJoin(file) ?? file.helper('classNames');
      // An expression may be a function, as on React Router's NavLink, which classnames would drop.
      const mayBeFunction = own && own.type !== 'literal';
      return mayBeFunction ? call(file.helper('joinClass'), join, own, added) : call(join, own, added);
    });
    return inner();
  },
};

/** The function of the `classNames` option. A module's own name may start with `#`, and it may have a default export. */
function usersJoin({ options, names }: File): Code | undefined {
  const [, module, name] = /^(.[^#]*)#?(?:default$)?(.*)/.exec(options.classNames) ?? [];
  return module ? names.imported(module, name || 'default', name || 'joinClasses') : undefined;
}
