/** The field of a form library as a model's target. */
import type * as t from '@babel/types';
import { isMember, lastName, spell, unwrap } from '../../../../syntax/ast.ts';
import { jsxName } from '../../../../syntax/jsx.ts';
import { type Trace, traceValue } from '../../../../syntax/trace.ts';
import { call, js } from '../../../core/code.ts';
import type { Element } from '../../../core/element.ts';
import type { DirectiveUse } from '../../../core/feature.ts';
import type { File } from '../../../core/file.ts';
import { hideRefReads } from '../../shared/ref-reads.ts';
import { hookName, isParameter, keyOf } from './source.ts';
import { type Target, valueOf } from './written.ts';

/** The library keeps the latest state, so the field is written as a pair is. */
export function fieldTarget(use: DirectiveUse, value: t.Expression, element: Element): Target {
  const { file, props } = element;
  const field = props.declare(`bound${use.argument?.replace(/\W/g, '') ?? ''}`, () =>
    call(file.helper('fieldOf'), hideRefReads(file, value, use.path)),
  );
  element.wrapCreated(use.attribute, (created) => call(file.reactHelper('withField'), created, field));
  return {
    read: js`${field}.value`,
    trace: traceValue(file.scopes, value, use.path),
    isPair: true,
    place: js`${field}.path()`,
    written: value,
    write: (written) => js`${field}.set(${valueOf(written)})`,
  };
}

const FIELD_HOOKS = ['useController', 'useField', 'useFieldContext'];

/** Whether a model is such a field or its value: by its hook, by `getInputProps`, or as a parameter that is named `field`. */
export function isFormField({ scopes }: File, { root, at, binding, steps }: Trace): boolean {
  if (!/^((field|0),?)?((state,)?value)?$/.test(steps.map(keyOf).join())) return false;
  if (root.type !== 'CallExpression') return binding?.id.name === 'field' && isParameter(binding);
  return lastName(root.callee) === 'getInputProps' || FIELD_HOOKS.includes(hookName(scopes, root, at) ?? '');
}

/** The fix takes the place of the name, or of the whole attribute if the model goes on to `.value`. */
export function reportFormField(file: File, { attribute }: DirectiveUse, value: t.Expression): void {
  const name = `${jsxName(attribute.name)}_field`;
  const text = spell(value);
  const field = text?.replace(/(\??\.state)?\??\.value$/, '');
  const isValue = field !== text && isMember(unwrap(value));
  const diagnostic = file.report('model-form-field', isValue ? attribute : attribute.name, {
    spelling: `${name}={${field === 'value' ? 'field' : (field ?? '…')}}`,
  });
  if (field !== 'value') diagnostic.fix = isValue ? `${name}={${field}}` : name;
}
