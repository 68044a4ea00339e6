/** The plain forms of a text field and a checkbox whose model is written by one call of its setter. */
import type * as t from '@babel/types';
import { attributeValue, pathTo } from '../../../rewrite/paths.ts';
import { isOnly } from '../../../rewrite/plain/kinds.ts';
import { kindsOf } from '../../../rewrite/plain/values.ts';
import { type Path, spell } from '../../../syntax/ast.ts';
import { endOf, startOf, type TextEdit } from '../../../syntax/ranges.ts';
import { replace, textOf } from '../tracked-text.ts';
import { helperArguments, type ParsedOutput, sparingComments } from './parsed-output.ts';

/** The setter of `(next) => setter(next)` or `setter(next())`, where `read` is what follows the parameter in the argument. */
function setterOf(handler: t.Node | undefined, read: string): string | undefined {
  if (handler?.type !== 'ArrowFunctionExpression' || handler.body.type !== 'CallExpression') return undefined;
  const { callee, arguments: values } = handler.body;
  const passed = values.map((each) =>
    each.type === 'CallExpression' && each.arguments.length === 0 ? each.callee : each,
  );
  const isPassed = passed.map(spell).join() === handler.params.map(spell).join() + read;
  return isPassed && callee.type === 'Identifier' ? callee.name : undefined;
}

/** `value={text ?? ""} onChange={…} ref={keepText}` loses its `??` and its ref. */
export function plainTextField(lowered: ParsedOutput, path: Path<t.JSXElement>): TextEdit[] | undefined {
  const [value, handler, ref] = ['value', 'onChange', 'ref'].map((name) => attributeValue(path, name));
  if (!ref || !lowered.isHelper(ref.node, 'keepText') || !setterOf(handler?.node, '.target.value'))
    return undefined;
  if (value?.node.type !== 'LogicalExpression') return undefined;
  const { left } = value.node;
  if (left.extra?.parenthesized || !isOnly(kindsOf(lowered, pathTo(value, left)), 'string', 'text'))
    return undefined;
  const attribute = ref.parent?.parent?.node as t.Node;
  return sparingComments(lowered, [
    { start: endOf(left), end: endOf(value.node), text: '' },
    { start: startOf(attribute) - 1, end: endOf(attribute), text: '' },
  ]);
}

/** `{...bindCheckbox({}, isOn, (next) => setIsOn(next))} ref={keepInput}` becomes `checked` and `onChange`. */
export function plainCheckbox(lowered: ParsedOutput, path: Path<t.JSXElement>): TextEdit[] | undefined {
  const ref = attributeValue(path, 'ref');
  if (!ref || !lowered.isHelper(ref.node, 'keepInput')) return undefined;
  const attribute = ref.parent?.parent?.node as t.Node;
  const opening = pathTo(path, path.node.openingElement);
  for (const spread of opening.node.attributes) {
    if (spread.type !== 'JSXSpreadAttribute') continue;
    const [own, model, writer, converter] = helperArguments(lowered, spread.argument, 'bindCheckbox') ?? [];
    const setter = setterOf(writer, '');
    if (!own || !model || !setter || setter === 'event' || converter) continue;
    const call = pathTo(pathTo(opening, spread), spread.argument);
    if (textOf(lowered.source, own) !== '{}' || !isOnly(kindsOf(lowered, pathTo(call, model)), 'boolean'))
      continue;
    const onChange = `onChange={(event) => ${setter}(event.target.checked)}`;
    return sparingComments(lowered, [
      replace(spread, `checked={${textOf(lowered.source, model)}} ${onChange}`),
      { start: startOf(attribute) - 1, end: endOf(attribute), text: '' },
    ]);
  }
  return undefined;
}
