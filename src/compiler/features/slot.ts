import type * as t from '@babel/types';
import { forEachChild, haveSameShape, isIdentifierName } from '../../syntax/ast.ts';
import { arrow, REMOVED } from '../core/code.ts';
import type { Directive, DirectiveUse } from '../core/feature.ts';
import type { Element } from '../core/element.ts';
import { isBlank } from '../../syntax/jsx.ts';
import { findBadParameter, parameterList } from '../../syntax/patterns.ts';
import { reportStringValue } from '../core/string-value.ts';

/** The render prop's parameters; none for a plain slot. */
function parametersOf({ value }: DirectiveUse): t.Node[] | undefined {
  if (value?.type !== 'StringLiteral') return value && parameterList(value);
  // The name inside the quotes stands for an identifier, in source maps and editors too.
  const { start, end, loc } = value;
  const isSpelledOut =
    isIdentifierName(value.value) && (!start || !end || end - start === value.value.length + 2);
  if (!isSpelledOut) return [value];
  return [{ type: 'Identifier', name: value.value, start: (start ?? 0) + 1, end: (end ?? 0) - 1, loc }];
}

export const slotDirective: Directive = {
  name: 'slot',
  help: 'Passes the element to its parent component as a prop, or with parameters as a render prop.',
  example: 'slot:header',
  value: 'optional',
  takesString: true,
  argument: 'required',

  declares: (use) => (parametersOf(use) ?? []).map((pattern) => ({ pattern })),

  lower(use, element, inner) {
    const { file } = element;
    const parameters = parametersOf(use);
    const bad = parameters && findBadParameter(parameters);
    if (bad?.type === 'StringLiteral') {
      reportStringValue(
        file,
        use.attribute,
        `${use.name}={props}`,
        (value) => !findBadParameter(parameterList(value)),
      );
    } else if (bad) file.report('bad-alias', bad, use);
    const content = parameters && !bad ? arrow(parameters, inner()) : inner();

    const parent = element.siblings?.parent;
    const prop = use.argument;
    if (!parent || parent.domTag || !parent.takesProps) {
      file.report('slot-without-component', use.attribute, use);
      return content;
    }
    if (prop === 'default') file.report('default-slot', use.attribute, use);
    if (prop === 'key' || prop === 'ref') file.report('reserved-slot', use.attribute, { prop });
    else if (prop && (parent.props.find(prop) || (prop === 'children' && hasOwnChildren(parent))))
      file.report('repeated-slot', use.attribute, { prop });
    else if (prop)
      parent.props.add(prop, content, use.attribute, (use.attribute.name.end ?? 0) - prop.length);
    return REMOVED;
  },

  // A chain or a loop lies inside the slot, so all its parts must name the same one.
  checkContinuation(first, next, continuing) {
    const [a, b] = [first, next].map((element: Element) => element.find('slot'));
    if (a?.argument !== b?.argument || !haveSameShape(a?.value, b?.value)) {
      first.file.report('slot-mismatch', continuing.attribute, continuing);
    } else if (a && b) {
      const kept = namesIn(a);
      namesIn(b).forEach((dropped, index) =>
        first.file.twins.push({ dropped, kept: kept[index] ?? dropped }),
      );
    }
  },
};

/** The attribute's name and the identifiers of its parameters. */
function namesIn(use: DirectiveUse): t.Node[] {
  const names: t.Node[] = [use.attribute.name];
  const visit = (node: t.Node): void => {
    if (node.type === 'Identifier') names.push(node);
    else forEachChild(node, visit);
  };
  parametersOf(use)?.forEach(visit);
  return names;
}

function hasOwnChildren({ file, path }: Element): boolean {
  return path.node.children.some((child) => !isBlank(child) && !file.elements.get(child)?.find('slot'));
}
