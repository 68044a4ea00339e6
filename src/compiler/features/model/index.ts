import { camelCase } from '../../../syntax/words.ts';
import type { Directive } from '../../core/feature.ts';
import { bindComponent } from './component.ts';
import { bindField } from './fields.ts';
import { Model } from './model.ts';
import { readTarget } from './target.ts';

const MODIFIERS = ['trim', 'number', 'lazy', 'assign'];

export const modelDirective: Directive = {
  name: 'model',
  aliases: ['model-hook'],
  help: 'Binds a field or a component to state, both ways.',
  example: 'model={value}',
  value: 'required',
  argument: 'optional',
  modifiers: () => MODIFIERS,
  identity: ({ argument }) => camelCase(argument ?? ''),
  setsProps: true,

  lower(use, element, inner) {
    const { file, domTag } = element;
    const { attribute, argument, name } = use;
    const modifier = use.modifiers.find((each) => !MODIFIERS.includes(each));
    if (modifier !== undefined) {
      file.report('unknown-modifier', attribute, {
        name,
        modifier,
        known: '_trim, _number, _lazy or _assign',
      });
    }

    const target = use.value && readTarget(use, use.value, element);
    if (!target) return inner();
    const model = new Model(use, element, target);
    if (!domTag || domTag.includes('-')) bindComponent(model, argument);
    else if (argument) file.report('model-named-field', attribute, { name, tag: domTag });
    else bindField(model, domTag);
    return inner();
  },
};
