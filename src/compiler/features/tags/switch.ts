import type * as t from '@babel/types';
import { isMember, unwrap } from '../../../syntax/ast.ts';
import { isRepeatable, suspends } from '../../../syntax/effects.ts';
import { isBlank } from '../../../syntax/jsx.ts';
import { bind, call, type Code, isGenerated, js, literal } from '../../core/code.ts';
import type { File } from '../../core/file.ts';
import { chooseBranch } from '../shared/branches.ts';
import {
  lowerOnlyPart,
  lowerPart,
  readAttributes,
  readChoice,
  splitChildren,
  type Tag,
  tagOf,
} from './tag.ts';

export function lowerSwitch(file: File, tag: Tag): Code {
  const { value, exhaustive } = readAttributes(file, tag, ['value', 'exhaustive']);
  const { parts } = splitChildren(file, tag);
  const cases = parts.filter(({ name }) => name === 'Case');
  const stray = tag.node.children.find(
    (child) => !isBlank(child) && !/^(Case|Default)$/.test(tagOf(file, child) ?? ''),
  );
  if (stray) file.report('switch-children', stray);
  else if (cases.length === 0) file.report('switch-children', tag.node.openingElement);

  if (exhaustive && (!value || parts.some(({ name }) => name === 'Default')))
    file.report('exhaustive-switch', exhaustive as t.Node);

  const choose = (subject: Code | undefined): Code => {
    const branches = cases.map((part) => ({
      test: caseTest(file, part, subject),
      body: lowerPart(file, part),
    }));
    const last = exhaustive && subject && file.isForBuild ? branches.pop() : undefined;
    if (last)
      return chooseBranch(branches, js`${call(file.helper('lastCase'), last.test, subject)}, ${last.body}`);
    const missing = exhaustive && subject && call(file.helper('missingCase'), subject);
    return chooseBranch(branches, lowerOnlyPart(file, parts, 'Default') ?? missing);
  };
  if (!value || isGenerated(value) || isRepeatable(value)) return choose(value);

  const subject = file.names.local('subject');
  if (!isMember(unwrap(value)) || suspends(value)) return bind([subject], [value], choose(subject));
  // TypeScript narrows `shape` by a const that holds `shape.kind`, but not by a parameter.
  return call(js`() => { const ${subject} = ${value}; return ${choose(subject)}; }`);
}

function caseTest(file: File, part: Tag, subject: Code | undefined): Code {
  if (!subject) return readChoice(file, part, ['when'])[1];
  const [name, operand] = readChoice(file, part, ['is', 'in']);
  if (name === 'is') return js`${subject} === ${operand}`;

  // Comparisons let TypeScript narrow, but each nests one level deeper.
  const list =
    operand.type === 'ArrayExpression' && operand.elements.length <= 32 ? operand.elements : undefined;
  if (!list?.every((item): item is t.Expression => !!item && item.type !== 'SpreadElement')) {
    return call(file.helper('isOneOf'), subject, operand);
  }
  const tests = list.map((item): Code => js`${subject} === ${item}`);
  return tests.length === 0 ? literal(false) : tests.reduce((either, test) => js`${either} || ${test}`);
}
