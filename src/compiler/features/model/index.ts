import { camelCase } from '../../../syntax/words.ts';
import type { Directive } from '../../core/feature.ts';
import { bindComponent } from './component.ts';
import { bindableProps } from './conventions/bindable.ts';
import { isHandlerName } from './events.ts';
import { bindField, bindIndeterminate } from './fields.ts';
import { DEBOUNCE, Model, timingOf } from './model.ts';
import { readTarget } from './target/target.ts';
import { checkParents } from './type-checks.ts';

const MODIFIERS = ['trim', 'number', 'lazy', 'debounce', 'required', 'date', 'field', 'assign'];

export const modelDirective: Directive = {
  name: 'model',
  otherNames: ['model-hook'],
  help: 'Binds a field or a component to state, both ways.',
  example: 'model={value}',
  value: 'required',
  argument: 'optional',
  argumentsFor: bindableProps,
  modifiers: () => MODIFIERS,
  identity: ({ argument }) => camelCase(argument ?? ''),
  setsProps: true,

  lower(use, element, inner) {
    const { file, domTag } = element;
    const { attribute, argument, name } = use;
    const isComponent = !domTag || domTag.includes('-');
    const events = isComponent ? use.modifiers.filter(isHandlerName) : [];
    const modifier = use.modifiers.find(
      (each) => !MODIFIERS.includes(each) && !DEBOUNCE.test(each) && !events.includes(each),
    );
    if (modifier !== undefined) {
      file.report('unknown-modifier', attribute, {
        name,
        modifier,
        known: isComponent
          ? '_trim, _number, _lazy, _debounce, _required, _date, _field, _assign or a handler, such as _onValueChange'
          : '_trim, _number, _lazy, _debounce, _required, _date, _field or _assign',
      });
    }

    // A DOM field always calls the handler of the latest render. A component, `_lazy` and `_debounce` may call an older
    // one.
    const target = use.value && readTarget(use, use.value, element, isComponent || !!timingOf(use));
    if (!target) return inner();
    const model = new Model(use, element, target);
    if (isComponent) bindComponent(model, argument && camelCase(argument), events);
    else if (argument === 'indeterminate' && domTag === 'input') bindIndeterminate(model);
    else if (argument) file.report('model-named-field', attribute, { name, tag: domTag });
    else bindField(model, domTag);
    checkParents(model);
    return inner();
  },
};
