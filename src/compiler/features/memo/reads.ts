/** Finds what an element reads while it renders, for x-memo_auto. */
import type * as t from '@babel/types';
import {
  childPath,
  forEachChild,
  isFunction,
  isMember,
  lastName,
  type Path,
  spell,
  unwrap,
  wrapped,
} from '../../../syntax/ast.ts';
import { isJsx, jsxName, variableName } from '../../../syntax/jsx.ts';
import type { File } from '../../core/file.ts';
import { customFeature } from '../custom/index.ts';

export interface Place {
  /** A condition, a loop or a function may keep the code from running. */
  isGuarded: boolean;
  /** An element here ends up among the memo's children, where the runtime finds its handlers and keeps them up to date. */
  isReached: boolean;
  /** The code runs on an event, or in a ref. */
  isLater: boolean;
}

export interface Read extends Place {
  /** A variable or `this`, with the properties that are read from it. A method's name is left off. */
  path: Path;
  /** It stands where a handler does. All that the page can show of a handler is whether there is one. */
  isHandler?: boolean;
}

/** Libraries such as Ant Design and Fluent UI call these while they render. */
const isHandlerProp = (name: string): boolean => /^on(?!Render|(Header)?(Row|Cell)$)[A-Z]/.test(name);

/** `a.b.c` for its `a`, and `a.b` in `a.b.c()`. */
function withProperties(start: Path): Path {
  let path = start;
  for (let outer = path.parent; outer; outer = outer.parent) {
    const { node } = outer;
    if (wrapped(node)) continue;
    if (!isMember(node) || unwrap(node.object) !== path.node || !isPlainPath(node)) break;
    if (outer.key === 'callee' || outer.key === 'tag') break;
    path = outer;
  }
  return path;
}

const isMapCall = (node: t.Node): boolean =>
  (node.type === 'CallExpression' || node.type === 'OptionalCallExpression') &&
  isMember(node.callee) &&
  lastName(node.callee) === 'map';

/** Whether the value of a part of `node` is, or is among, what `node` renders. */
function passesOn(file: File, { node, parent }: Path, key: string): boolean {
  if (isFunction(node)) {
    // The function of a `<For>` is called on the spot too.
    const tag = parent?.parent?.node;
    return key === 'body' && !!parent && (isMapCall(parent.node) || (!!tag && file.isReplaced(tag)));
  }
  if (isMapCall(node)) return key === 'arguments';
  return (
    key !== 'test' &&
    (!!wrapped(node) ||
      /^(JSX(Fragment|ExpressionContainer)|(Conditional|Logical|Array)Expression|(Block|Return)Statement)$/.test(
        node.type,
      ))
  );
}

const isAlwaysRun = ({ type }: t.Node, key: string): boolean =>
  /^(Conditional|Logical)Expression$/.test(type)
    ? key === 'test' || key === 'left'
    : !/^Optional|Function|Method|^Class|Statement$/.test(type) || key === 'object' || key === 'callee';

/** `parts` are the attributes and children of `element` that the memo evaluates. */
export function readsOf(file: File, element: Path<t.JSXElement>, parts: t.Node[]): Read[] {
  const reads: Read[] = [];
  const declared = new Set<t.Node>();

  function visit(path: Path, place: Place): void {
    const { node } = path;
    if (node.type === 'JSXElement') return visitElement(path as Path<t.JSXElement>, place);
    if (declared.has(node) || /^(TS|Flow)?Type(Annotation|ParameterInstantiation)$/.test(node.type)) return;
    if (node.type === 'ThisExpression' || variableName(path))
      return void reads.push({ ...place, path: withProperties(path) });
    forEachChild(node, (child, key) => {
      if (key === 'typeAnnotation') return;
      visit(childPath(path, child, key), {
        isGuarded: place.isGuarded || !isAlwaysRun(node, key),
        isReached: place.isReached && passesOn(file, path, key),
        isLater: place.isLater,
      });
    });
  }

  function visitHandler(path: Path, place: Place): void {
    const node = unwrap(path.node);
    const at = node === path.node ? path : childPath(path, node);
    if (isFunction(node)) {
      if (!place.isReached) visit(at, { isGuarded: true, isReached: false, isLater: true });
    } else if (node.type === 'ConditionalExpression') {
      visit(childPath(at, node.test, 'test'), { ...place, isReached: false });
      for (const branch of [node.consequent, node.alternate])
        visitHandler(childPath(at, branch), { ...place, isGuarded: true });
    } else if (place.isReached && isPlainPath(node)) {
      reads.push({ ...place, path: at, isHandler: true });
    } else visit(at, { ...place, isReached: false });
  }

  function visitAttribute(path: Path<t.JSXAttribute>, owner: t.JSXElement, place: Place): void {
    const { name, value } = path.node;
    if (!value) return;
    const inner = value.type === 'JSXExpressionContainer' ? value.expression : value;
    const at = childPath(childPath(path, value, 'value'), inner, 'expression');
    const directive = file.directivesOf(owner).find((use) => use.attribute === path.node)?.feature.name;
    const pair = directive === 'model' ? unwrap(inner) : undefined;
    // A write that is not kept up to date needs the object that it goes to, and not only the value that is shown.
    if (directive === 'model' && !place.isReached) visit(at, { ...place, isGuarded: true, isLater: true });
    if (directive === 'on' || isHandlerProp(jsxName(name))) visitHandler(at, place);
    else if (pair?.type === 'ArrayExpression') {
      const [shown, handler] = pair.elements.map((each) => each && childPath(at, each));
      if (shown) visit(shown, { ...place, isReached: false });
      if (handler) visitHandler(handler, place);
    } else visit(at, { ...place, isReached: false, isLater: place.isLater || jsxName(name) === 'ref' });
  }

  function visitElement(path: Path<t.JSXElement>, outer: Place): void {
    const { node } = path;
    const isRoot = node === element.node;
    const uses = isRoot ? [] : file.directivesOf(node);
    const isCustom = !!file.uses.get(node)?.some(({ feature }) => feature === customFeature);
    const [first] = uses;
    const place = {
      ...outer,
      isGuarded:
        outer.isGuarded ||
        isCustom ||
        !!file.findUse(node, 'wrap-if') ||
        file.isReplaced(node) ||
        uses.some(({ feature }) => !feature.setsProps),
      isReached:
        outer.isReached &&
        !isCustom &&
        !uses.some(({ feature }) => feature.name === 'slot' || feature.name === 'memo'),
    };
    for (const use of uses) for (const { id } of file.scopes.aliasesOf(use).values()) declared.add(id);

    const opening = childPath(path, node.openingElement, 'openingElement');
    visit(childPath(opening, node.openingElement.name, 'name'), place);
    for (const part of isRoot ? parts : [...node.openingElement.attributes, ...node.children]) {
      // The test that starts a chain runs whenever its parent does.
      const isFirstTest = first?.attribute === part && first.feature.name === 'if';
      if (part.type === 'JSXAttribute')
        visitAttribute(childPath(opening, part, 'attributes'), node, isFirstTest ? outer : place);
      else if (isJsx(part) || part.type === 'JSXExpressionContainer')
        visit(childPath(path, part, 'children'), place);
      else visit(childPath(path, part), { ...place, isReached: false });
    }
  }

  visitElement(element, { isGuarded: false, isReached: true, isLater: false });
  return reads;
}

/** Names joined by dots. */
export const isPlainPath = (node: t.Node): boolean => /^[^["]+$/.test(spell(node) ?? '');
