/** x-model on input, textarea and select. */
import type * as t from '@babel/types';
import { constantOf, unwrap } from '../../../syntax/ast.ts';
import { arrow, call, type Code, isGenerated, js, literal, object } from '../../core/code.ts';
import { writtenValue } from '../../../syntax/jsx.ts';
import type { Props } from '../../core/props.ts';
import type { Model } from './model.ts';

type InputKind = 'text' | 'number' | 'range' | 'checkbox' | 'radio' | 'file' | 'button' | 'unknown';

function kindOfType(type: t.Node): InputKind {
  const node = unwrap(type);
  if (node.type === 'ConditionalExpression') {
    const kind = kindOfType(node.consequent);
    return kind === kindOfType(node.alternate) ? kind : 'unknown';
  }
  const name = constantOf(node)?.toString().toLowerCase();
  if (name === undefined) return 'unknown';
  if (/^(button|submit|reset|image)$/.test(name)) return 'button';
  return /^(number|range|checkbox|radio|file)$/.test(name) ? (name as InputKind) : 'text';
}

function kindOfInput(props: Props): InputKind {
  if (props.spreadsOver('type').length > 0) return 'unknown';
  const attribute = props.written('type');
  const type = attribute && writtenValue(attribute);
  return type ? kindOfType(type) : 'text';
}

export function bindField(model: Model, tag: string): void {
  const { file, props } = model.element;
  if (tag === 'select') return bindSelect(model);
  if (tag === 'textarea') return bindText(model, 'text');
  const kind = tag === 'input' ? kindOfInput(props) : undefined;
  switch (kind) {
    case 'text':
    case 'number':
    case 'range':
      return bindText(model, kind);
    case 'checkbox':
    case 'radio':
      return bindChoice(model, kind);
    case 'unknown':
      return bindUnknownInput(model);
    case 'file':
      return void file.report('model-file', model.attribute);
    default:
      file.report('model-not-a-field', model.attribute, { field: kind ? 'a button' : `<${tag}>` });
  }
}

/** TypeScript rejects a `??` after such an expression, which a pair may hold. */
function isNeverNullish(code: Code): boolean {
  if (isGenerated(code)) return false;
  const node = unwrap(code);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].every(isNeverNullish);
  if (node.type === 'LogicalExpression') return node.operator !== '&&' && isNeverNullish(node.right);
  if (node.type === 'UnaryExpression') return node.operator !== 'void';
  return /^(String|Numeric|Template)Literal$|^BinaryExpression$/.test(node.type);
}

function bindText(model: Model, kind: 'text' | 'number' | 'range'): void {
  const { file, props } = model.element;
  const event = file.names.local('event');
  if (kind !== 'text') model.converter = 'toNumber';
  model.claim('value', 'defaultValue');
  props.add('value', isNeverNullish(model.read) ? model.read : js`${model.read} ?? ""`, model.attribute);
  model.listen('onChange', () => arrow([event], model.write(js`${event}.target.value`, false)));
  if (model.isLazy || (model.converter && kind !== 'range')) model.keepTypedText();
}

function bindChoice(model: Model, kind: 'checkbox' | 'radio'): void {
  const { file, props } = model.element;
  model.claim('checked', 'defaultChecked');
  refuseLazy(model, kind);
  const value = props.take('value');
  if (kind === 'radio' && !value) file.report('model-radio-value', model.attribute);
  const helper = file.helper(kind === 'radio' ? 'bindRadio' : 'bindCheckbox');
  const writer = kind === 'checkbox' && value ? model.groupWriter(false) : model.writer(kind === 'radio');
  spreadBinding(model, helper, { value }, writer, model.convert);
}

function bindSelect(model: Model): void {
  const { element } = model;
  model.claim('value', 'defaultValue');
  refuseLazy(model, 'select');
  spreadBinding(model, element.file.reactHelper('bindSelect'), {}, model.writer(true));
  const withOptions = element.file.reactHelper('withOptions');
  element.wrapCreated(model.attribute, (created) => call(withOptions, created, model.convert));
}

/** The type comes from an expression or a spread, so the runtime picks the kind. */
function bindUnknownInput(model: Model): void {
  const { file, props } = model.element;
  model.claim('checked');
  const own = { type: props.take('type'), value: props.take('value') };
  const settings = object({ convert: model.convert, isLazy: model.isLazy ? literal(true) : undefined });
  spreadBinding(
    model,
    file.helper('bindInput'),
    own,
    own.value ? model.groupWriter(true) : model.writer(true),
    settings.entries.length > 0 ? settings : undefined,
  );
  model.keepTypedText();
}

/** Hands a helper the props that it needs, and spreads those that it returns. */
function spreadBinding(
  model: Model,
  helper: Code,
  own: Record<string, Code | undefined>,
  ...rest: (Code | undefined)[]
): void {
  const { props } = model.element;
  const taken = object({ ...own, onChange: model.withoutSetter(props.take('onChange')) });
  props.add(undefined, call(helper, taken, model.read, ...rest), model.attribute);
}

function refuseLazy({ isLazy, element, attribute }: Model, kind: string): void {
  if (isLazy) element.file.report('model-lazy-choice', attribute, { kind });
}
