import { arrow, call, js } from '../../code.ts';
import type { Directive } from '../../directive.ts';
import { NotWritable, stateWriter } from './state.ts';

export const modelDirective: Directive = {
  name: 'model',
  aliases: ['model-hook'],
  help: 'Binds a field or a component to state, both ways.',
  example: 'model={value}',
  value: 'required',
  setsProps: true,

  lower({ value, attribute, path }, { file, props, domTag }, inner) {
    if (!value) return inner();
    const isText = domTag === 'input' || domTag === 'textarea';
    const written = props.written('value');
    if (written) file.report('model-prop-conflict', written, { sets: 'value', prop: 'value' });
    if (domTag && !isText) file.report('model-not-a-field', attribute, { tag: domTag });
    try {
      const write = stateWriter(file, value, path);
      const event = file.names.local('event');
      const next = file.names.local('next');
      const handler = isText
        ? arrow([event], write(js`${event}.target.value`, false))
        : call(file.helper('onValue'), arrow([next], write(next, true)));
      props.add('value', isText ? js`${value} ?? ""` : value, attribute);
      props.update('onChange', attribute, (own) =>
        own ? call(file.helper('chain'), handler, own) : handler,
      );
    } catch (error) {
      if (!(error instanceof NotWritable)) throw error;
      file.report('model-not-writable', value, { reason: error.message });
    }
    return inner();
  },
};
