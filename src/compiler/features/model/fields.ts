/** x-model on the DOM's own elements. */
import type * as t from '@babel/types';
import { constantOf, unwrap } from '../../../syntax/ast.ts';
import { rendersSomething, writtenValue } from '../../../syntax/jsx.ts';
import { arrow, call, type Code, isGenerated, js, literal, object } from '../../core/code.ts';
import type { Props } from '../../core/props.ts';
import { inputTypeOf } from './lookup.ts';
import type { Model } from './model.ts';
import { checkOptions } from './type-checks.ts';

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
  if (tag === 'details' || tag === 'dialog') return bindOpenState(model, tag);
  if (tag === 'textarea') return bindText(model, 'text');
  if (tag !== 'input' && props.written('contentEditable')) return bindEditable(model);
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
  const { read } = model.target;
  const date = model.useInputType(inputTypeOf(model.element));
  props.add('value', date ?? (isNeverNullish(read) ? read : file.orElse(read, literal(''))), model.attribute);
  model.listen('onChange', () => arrow([event], model.write(js`${event}.target.value`, js`${event}.target`)));
  // React does not keep a number input's value through `form.reset()`, so it gets the ref that does.
  model.addRef(file.helper(kind === 'number' ? 'keepInput' : 'keepText'));
  if (model.timing || ((model.converter || model.isRequired) && kind !== 'range')) model.keepTypedText();
}

function bindEditable(model: Model): void {
  const { file, path } = model.element;
  const event = file.names.local('event');
  const field = js`${event}.currentTarget`;
  model.claim('children', 'dangerouslySetInnerHTML');
  if (path.node.children.some(rendersSomething))
    file.report('model-prop-conflict', model.attribute, { sets: 'the content', prop: 'children' });
  refuseTiming(model, 'contentEditable element');
  model.addRef(call(file.helper('showText'), model.target.read, model.convert));
  model.listen('onInput', () => arrow([event], model.write(call(file.helper('editedText'), field), field)));
}

/** A click ends that state. `onChange` is left to the model of `checked`. */
export function bindIndeterminate(model: Model): void {
  refuseTiming(model, 'checkbox');
  model.addRef(call(model.element.file.helper('showIndeterminate'), model.target.read));
  model.listen('onClick', () => arrow([], model.target.write({ next: literal(false) })));
}

function bindChoice(model: Model, kind: 'checkbox' | 'radio'): void {
  const { file, props } = model.element;
  model.claim('checked', 'defaultChecked');
  refuseTiming(model, kind);
  const value = props.take('value');
  if (kind === 'radio' && !value) file.report('model-radio-value', model.attribute);
  const helper = file.helper(kind === 'radio' ? 'bindRadio' : 'bindCheckbox');
  const writer = model.writer({ isUpdate: true, isShared: kind === 'checkbox' && !!value });
  spreadBinding(
    model,
    helper,
    { value, ...(kind === 'checkbox' && takeSides(props)) },
    writer,
    model.convert,
  );
  model.addRef(file.helper('keepInput'));
}

/** Vue's `true-value` and `false-value`. They count only as attributes, and not in a spread. */
function takeSides(props: Props): Record<string, Code | undefined> {
  const take = (name: string): Code | undefined => props.written(name) && props.take(name);
  return { trueValue: take('true-value'), falseValue: take('false-value') };
}

function bindOpenState(model: Model, tag: 'details' | 'dialog'): void {
  const { file, props } = model.element;
  model.claim('open');
  refuseTiming(model, tag);
  const { read, isPair } = model.target;
  const isOpen = isPair && !isGenerated(read) ? props.share(read, 'isOpen') : read;
  // The attribute would show a dialog without making it modal.
  if (tag === 'dialog')
    model.addRef(js`${isOpen} ? ${file.helper('showDialog')} : ${file.helper('closeDialog')}`);
  else props.add('open', js`!!${isOpen}`, model.attribute);
  model.listen(tag === 'dialog' ? 'onClose' : 'onToggle', () =>
    call(file.helper('onOpenState'), isOpen, model.writer()),
  );
}

function bindSelect(model: Model): void {
  const { element } = model;
  model.claim('value', 'defaultValue');
  refuseTiming(model, 'select');
  spreadBinding(model, element.file.reactHelper('bindSelect'), {}, model.writer({ isUpdate: true }));
  model.addRef(element.file.helper('keepSelect'));
  const withOptions = element.file.reactHelper('withOptions');
  element.wrapCreated(model.attribute, (created) => call(withOptions, created, model.convert));
  checkOptions(model);
}

/** The type comes from an expression or a spread, so the runtime picks the kind. */
function bindUnknownInput(model: Model): void {
  const { file, props } = model.element;
  model.claim('checked');
  model.useInputType(undefined);
  const own = {
    type: props.take('type'),
    value: props.take('value'),
    ...takeSides(props),
  };
  const settings = object({ convert: model.convert, isLazy: model.timing ? literal(true) : undefined });
  spreadBinding(
    model,
    file.helper('bindInput'),
    own,
    model.writer({ isUpdate: true, isShared: !!own.value }),
    settings.entries.length > 0 ? settings : undefined,
  );
  model.addRef(file.helper('keepInput'));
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
  const taken = object({ ...own, onChange: model.withoutSetter(props.take('onChange'), 'onChange') });
  props.add(undefined, call(helper, taken, model.target.read, ...rest), model.attribute);
}

function refuseTiming({ timing, element, attribute }: Model, kind: string): void {
  if (timing) element.file.report('model-lazy-choice', attribute, { kind, timing });
}
