/** Keeps an element's own handler from writing the model a second time, as the `onChange` of `{...field}` would. */
import type * as t from '@babel/types';
import { isFunction, isMember, lastName, spell, unwrap } from '../../../syntax/ast.ts';
import { writtenValue } from '../../../syntax/jsx.ts';
import { startOf } from '../../../syntax/ranges.ts';
import { traceValue } from '../../../syntax/trace.ts';
import { call, type Code, isGenerated, js, name } from '../../core/code.ts';
import type { Element } from '../../core/element.ts';
import { hideRefReads } from '../shared/ref-reads.ts';
import { some } from './target/path.ts';
import type { Target } from './target/written.ts';

export function withoutSetter(
  own: Code | undefined,
  event: string,
  target: Target,
  element: Element,
): Code | undefined {
  const { file, props, path } = element;
  const { read, state, written } = target;
  const spreads = path.node.openingElement.attributes.flatMap((each) =>
    each.type === 'JSXSpreadAttribute' ? unwrap(each.argument) : [],
  );
  const attribute = props.written(event);
  const handler = attribute && writtenValue(attribute);
  const hidden = hideRefReads(file, own, path);
  if (!own || (spreads.length === 0 && (!handler || isFunction(unwrap(handler))))) return hidden;

  const setters: Code[] = state?.kind === 'whole' ? [state.setter] : [];
  // We compare the element's handler with each function that the pair calls. Reading one early is safe only if the
  // element reads it anyway, or it is already declared.
  for (const callee of written ? calleesIn(written) : []) {
    const text = spell(callee);
    const spread =
      isMember(callee) &&
      lastName(callee) === event &&
      spreads.find((each) => spell(each) === spell(callee.object));
    const binding = callee.type === 'Identifier' && file.scopes.resolve(callee.name, path);
    if (text && spread) setters.push(js([``, `?.${event}`], spread));
    else if (text && handler && text === spell(handler)) setters.push(handler);
    else if (binding && startOf(binding.id) < startOf(path.node)) setters.push(name(binding.id.name));
  }
  const others =
    setters.length > 0
      ? call(file.helper('otherThan'), hidden, ...setters.map((each) => hideRefReads(file, each, path)))
      : hidden;

  // Formik's `{...field}` writes the same state as `helpers.setValue` does, by another function.
  const isRead = (spread: t.Node): boolean =>
    [read, written ?? read].some(
      (part) => !isGenerated(part) && some(part, (each) => !!spell(each) && spell(each) === spell(spread)),
    );
  const mayWrite =
    !!written &&
    isGenerated(own) &&
    spreads.some((each) => isRead(each) || mayBeField(each, target, element));
  return mayWrite ? call(file.helper('runFirst'), others) : others;
}

/** Under whatever name: the result of a call such as `register()`, or the rest of the object that the model is from. */
function mayBeField(spread: t.Node, { trace }: Target, { file: { scopes }, path }: Element): boolean {
  const { root, binding } = traceValue(scopes, spread, path);
  const whole = binding?.init ? traceValue(scopes, binding.init, binding.path) : undefined;
  if ((whole?.root ?? root).type === 'CallExpression') return true;
  // In the rest of a component's own props, the handler is the parent's, which only listens.
  const isProps = whole?.steps.length === 0 && whole.binding?.steps.length === 0;
  return !isProps && trace.trail.some((each) => each.binding === whole?.trail[0]?.binding);
}

/** The functions that a pair's function is, or calls. */
function calleesIn(written: t.Node): t.Node[] {
  const callees: (t.Node | null)[] =
    written.type === 'ArrayExpression' ? written.elements.slice(1) : [written];
  some(written, (part) => {
    if (part.type === 'CallExpression' || part.type === 'OptionalCallExpression') callees.push(part.callee);
    return false;
  });
  return callees.flatMap((each) => (each ? unwrap(each) : []));
}
