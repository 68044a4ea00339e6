/** Turns what an element reads into the dependencies of x-memo_auto. They are evaluated on every render, outside the element. */
import type * as t from '@babel/types';
import { childPath, constantOf, isMember, lastName, type Path, spell, unwrap } from '../../../syntax/ast.ts';
import { functionAround, ownerOf } from '../../../syntax/functions.ts';
import { writtenValue } from '../../../syntax/jsx.ts';
import { contains, startOf } from '../../../syntax/ranges.ts';
import type { Binding } from '../../../syntax/scope.ts';
import { call, type Code, js, member, name } from '../../core/code.ts';
import type { Element } from '../../core/element.ts';
import { hideRefReads } from '../shared/ref-reads.ts';
import { isPlainPath, type Read, readsOf } from './reads.ts';

/** What changes with no render to tell of it. */
const UNSTEADY =
  /^(window|document|location|history|localStorage|sessionStorage|performance|crypto|Date\.now|Math\.random)\b/;

const namesOf = (node: t.Node): string[] =>
  node.type === 'JSXIdentifier' ? [node.name] : (spell(node) ?? '').split(/\??\./);

const textOf = (node: t.Node): string => namesOf(node).join('.');

export function findDependencies(element: Element, parts: t.Node[]): Code[] {
  const { file, path: home } = element;
  const bindingOf = (path: Path): Binding | undefined =>
    file.scopes.resolve(namesOf(path.node)[0] ?? '', path);
  // The aliases of the element's own loop and x-let are declared outside the memo.
  const isInner = (binding: Binding | undefined): boolean =>
    !!binding &&
    contains(home.node, binding.id) &&
    !element.uses.some((use) => use === (binding.declarer as unknown));

  const reads = readsOf(file, home, parts).filter((read) => {
    const binding = bindingOf(read.path);
    if (isInner(binding)) return false;
    const fault = faultOf(read, binding, element);
    if (fault) file.report('memo-untracked', read.path.node, { fault });
    if (namesOf(read.path.node)[0] === 'this') return !fault && !read.isLater;
    // Imports, globals and the constants of the module stay as they are.
    return (
      !fault && !!binding && (!!binding.declarer || !!ownerOf(binding) || file.scopes.isReassigned(binding))
    );
  });

  // A getter may throw where a condition would have kept it from running. So a path is read ahead only if it is read in any case.
  const key = element.props.written('key');
  const always = [
    ...reads.flatMap(({ path, isGuarded }) => (isGuarded ? [] : path.node)),
    ...(key ? [writtenValue(key) ?? key] : []),
  ];
  const safe = new Set(always.filter(isPlainPath).map(textOf));
  const isSafe = (node: t.Node): boolean => {
    const names = namesOf(node);
    const depth = { this: /^(props|state)$/.test(names[1] ?? '') ? 3 : 2, props: 2 }[names[0] as string] ?? 1;
    return isPlainPath(node) && (names.length <= depth || safe.has(names.join('.')));
  };

  /** `row.id === chosen` and `chosen.has(row.id)` count by their result. */
  function testAround({ path: { parent }, isGuarded }: Read): t.Node | undefined {
    const path = parent?.key === 'callee' ? parent.parent : parent;
    const node = path?.node;
    let operands: t.Node[] | undefined;
    if (
      node?.type === 'BinaryExpression' &&
      (isGuarded ? /^[!=]==$/ : /^([!=]==?|[<>]=?)$/).test(node.operator)
    )
      operands = [node.left, node.right];
    if (
      node?.type === 'CallExpression' &&
      !isGuarded &&
      isMember(node.callee) &&
      /^(has|includes)$/.test(lastName(node.callee) ?? '')
    )
      operands = [node.callee.object, ...node.arguments];
    const isKnown = (each: t.Node): boolean =>
      constantOf(each) !== undefined ||
      each.type === 'NullLiteral' ||
      (isSafe(each) && !isInner(bindingOf(childPath(path as Path, each))));
    return operands?.every(isKnown) ? node : undefined;
  }

  const found = new Map<unknown, Code>();
  for (const read of reads) {
    const { node } = read.path;
    const test = read.isLater ? undefined : testAround(read);
    if (test) found.set(test, test);
    else if (isSafe(node) && read.isHandler)
      found.set(
        `handler ${textOf(node)}`,
        hideRefReads(file, call(file.helper('unlessFunction'), codeOf(namesOf(node), node)), read.path),
      );
    else if (isSafe(node) && !read.isLater) found.set(textOf(node), codeOf(namesOf(node), node));
    else {
      // It is not safe to read `user.address.city` ahead, so depend on `user` as a whole.
      const names = namesOf(node);
      const start = names.slice(0, names[0] === 'this' ? 3 : names[0] === 'props' ? 2 : 1);
      found.set(start.join('.'), codeOf(start));
    }
  }
  return [...found.values()];
}

/** The path as it is written if there is one, and else with `?.` at each step. */
function codeOf([first = '', ...keys]: string[], written?: t.Node): Code {
  if (written && isMember(unwrap(written)) && first !== 'this' && first !== 'props') return written;
  const root = first === 'this' ? js`this` : name(first);
  return keys.reduce<Code>(
    (object, key, index) =>
      index === 0 && first === 'this' ? member(object, key) : js(['', `?.${key}`], object),
    root,
  );
}

/** Why a read cannot be tracked. It completes a sentence of the diagnostic. */
function faultOf(
  { path, isLater, isHandler }: Read,
  binding: Binding | undefined,
  { path: home }: Element,
): string | undefined {
  const text = textOf(path.node);
  const isAhead = !!binding && /^(const|let)$/.test(binding.kind) && startOf(binding.id) > startOf(home.node);
  if (isAhead && ownerOf(binding)?.node === functionAround(home)?.node)
    return `${binding.id.name} is declared after the element`;
  if (isLater || isHandler) return undefined;

  const outer = path.parent?.node as t.Node;
  const init = binding?.init && unwrap(binding.init);
  const isRef =
    /ref\.current\b/i.test(text) ||
    (init?.type === 'CallExpression' &&
      /^(use|create)Ref$/.test(lastName(init.callee) ?? '') &&
      /^[^.]+\.current\b/.test(text));
  if (isRef) return `${text} can change without a render`;
  if (text === 'this') return 'a method of the class may read anything';
  const whole = isMember(outer) ? textOf(outer) : text;
  const isClock = text === 'Date' && outer.type === 'NewExpression' && outer.arguments.length === 0;
  return !binding && (isClock || UNSTEADY.test(whole || text))
    ? `${whole || text} can change without a render`
    : undefined;
}
