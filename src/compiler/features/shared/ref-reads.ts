/** Keeps React Compiler from giving up on a component in which one of our helpers is handed a function that reads a ref. */
import type * as t from '@babel/types';
import { childPath, forEachChild, isMember, lastName, type Path } from '../../../syntax/ast.ts';
import { suspends } from '../../../syntax/effects.ts';
import { ownerOf } from '../../../syntax/functions.ts';
import { variableName } from '../../../syntax/jsx.ts';
import type { Binding } from '../../../syntax/scope.ts';
import { arrow, call, type Code, forEachPart, isGenerated } from '../../core/code.ts';
import type { File } from '../../core/file.ts';

/** React Compiler knows a ref by `useRef` and by its name, and follows the component's own variables. */
function readsRef(file: File, code: Code, at: Path, seen: Set<Binding>): boolean {
  let found = false;
  if (code.type === 'name') return readsVariable(file, code.name, at, seen);
  if (isGenerated(code)) forEachPart(code, (part) => (found ||= readsRef(file, part, at, seen)));
  else {
    const pending = [childPath<t.Node>(at, code)];
    for (const path of pending) {
      const { node } = path;
      const name = variableName(path);
      if (isMember(node) ? lastName(node) === 'current' : name && readsVariable(file, name, path, seen))
        return true;
      forEachChild(node, (child, key) => pending.push(childPath(path, child, key)));
    }
  }
  return found;
}

function readsVariable(file: File, name: string, at: Path, seen: Set<Binding>): boolean {
  if (/^ref$|Ref$/.test(name)) return true;
  const binding = file.scopes.resolve(name, at);
  if (!binding || seen.has(binding) || !ownerOf(binding)) return false;
  const value = binding.kind === 'other' ? binding.path.node : binding.init;
  return !!value && readsRef(file, value, binding.path, seen.add(binding));
}

const mentionsRefs = ({ survey }: File): boolean =>
  [...survey.identifiers].some((name) => /ref$/i.test(name));

/** `code`, for an argument of a helper. */
export function hideRefReads<Own extends Code | undefined>(file: File, code: Own, at: Path): Own | Code {
  const isNeeded = code && file.isForBuild && file.state(mentionsRefs) && readsRef(file, code, at, new Set());
  return isNeeded && (isGenerated(code) || !suspends(code))
    ? call(file.helper('now'), arrow([], code))
    : code;
}
