/** The completions that directives add where a name of JSX goes. */
import { DIRECTIVES, type Directive, parseName, type ResolvedOptions } from '../../../compiler/index.ts';
import { jsxName } from '../../../syntax/jsx.ts';
import { startOf } from '../../../syntax/ranges.ts';
import type { Document } from '../documents/document.ts';
import { GENERATED } from '../documents/lower.ts';
import { runAt } from '../documents/text.ts';
import type { JsxName } from './attribute-names.ts';

export interface Offer {
  name: string;
  /** What must follow the name. */
  next?: 'argument' | 'value';
}

export interface Offers {
  /** Whether TypeScript's own entries stay in the list. */
  isAddition: boolean;
  /** Where in the code to ask TypeScript for entries, if they are needed. */
  position: number | undefined;
  /** Takes the names of those entries. */
  list(names: string[]): Offer[];
}

/** The sort key that TypeScript gives optional props, so that directives are listed among them. */
export const SORT_TEXT = '12';

const RUNTIME = /(^|\/)jsx-directives\/(dist\/)?runtime(?!\/tags)(\/|$)/;

/** LoweredDocument code brings the runtime into the program, and TypeScript then offers to import its helpers. */
export const isInternal = (name: string, module = ''): boolean =>
  name.endsWith(GENERATED) || RUNTIME.test(module);

/** The text that an offer inserts. It is a snippet if it has a `$1`. */
export function insertionOf({ name, next }: Offer, { hasValue }: JsxName, takesSnippet: boolean): string {
  if (hasValue) return name;
  if (next === 'argument') return `${name}:`;
  return next === 'value' && takesSnippet ? `${name.replaceAll('$', '\\$')}={$1}` : name;
}

export function offersAt(
  name: JsxName,
  cursor: number,
  options: ResolvedOptions,
  document: Document | undefined,
): Offers {
  const position = document ? document.positionsOf(cursor)[0] : cursor;
  const typed = name.text.slice(0, cursor - name.start);
  const parsed = name.type === 'attribute' && /[:_]/.test(typed) ? parseName(typed, options) : undefined;
  if (!parsed) {
    const list = (names: string[]) =>
      firstWords(name, options).filter((offer) => !names.includes(offer.name));
    return { isAddition: true, position, list };
  }

  const { directive, argument, modifiers } = parsed;
  const head = typed.slice(0, Math.max(typed.lastIndexOf(':'), typed.lastIndexOf('_')) + 1);
  const ending = (
    at: number | undefined,
    endings: (names: string[]) => readonly string[] | undefined,
  ): Offers => ({
    isAddition: false,
    position: at,
    list: (names) =>
      (endings(names) ?? []).map((each) => ({ name: head + each, next: afterName(directive) })),
  });

  if (head.endsWith('_')) {
    const used = modifiers.slice(0, -1);
    return ending(undefined, () => directive.modifiers?.(argument).filter((each) => !used.includes(each)));
  }
  // In `x-slot:header`, the part after the colon becomes a prop's name, so TypeScript can complete it.
  if (!directive.argumentsFor) return ending(directive.argument && position, (names) => names);

  const props = document && propsOf(document, name);
  return ending(props?.position, (names) =>
    props && names.length > 0 ? directive.argumentsFor?.([...names, ...props.written]) : directive.arguments,
  );
}

function firstWords({ type }: JsxName, options: ResolvedOptions): Offer[] {
  const { prefix, directives } = options;
  const builtIn = DIRECTIVES.map((directive): Offer => ({
    name: `${prefix}-${directive.name}`,
    next: directive.argument === 'required' ? 'argument' : afterName(directive),
  }));
  const custom = directives.filter((each) => each.type === type).map(({ name }) => ({ name }));
  return type === 'attribute' ? [...builtIn, ...custom] : custom;
}

const afterName = ({ value }: Directive): Offer['next'] => (value === 'required' ? 'value' : undefined);

/** The place in the code where TypeScript lists a component's props, and the names that it leaves out as they are written. */
function propsOf(document: Document, { tag }: JsxName): { position: number; written: string[] } | undefined {
  const [copy] = /^[a-z][^.]*$/.test(tag.text) ? [] : document.copiesOf(tag);
  if (!copy) return undefined;
  const { lowered, mended } = document.analysis;
  const element = lowered?.elements.find(
    (each) => startOf(each.openingElement.name) === mended.fromSource(tag.start),
  );
  const attributes =
    element?.openingElement.attributes.filter((entry) => entry.type === 'JSXAttribute') ?? [];
  return {
    position: runAt(document.code, copy.end, /\s/).end,
    written: attributes.map(({ name }) => jsxName(name)),
  };
}
