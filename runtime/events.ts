import type { Demands, HandlerOf } from './handler.ts';

/** What the modifiers read. A component may send anything, so all of it is optional. */
type LooseEvent = Partial<KeyboardEvent & MouseEvent> & { nativeEvent?: { isComposing?: boolean } };

interface Settings {
  /** Values of `event.key` in lower case; any of them passes. */
  keys?: string[];
  /** Tells one `once` listener from the others on the same DOM element. */
  site?: object;
}

const SYSTEM_KEYS = ['ctrl', 'shift', 'alt', 'meta'] as const;
const BUTTONS = ['left', 'middle', 'right'];

const firedSites = /* @__PURE__ */ new WeakMap<object, Set<unknown>>();

/** Safari ends the composition before the keydown that confirms it, and marks that one by its key code only. */
export const isComposing = (event: LooseEvent): boolean =>
  !!(event.nativeEvent ?? event).isComposing || event.keyCode === 229;

function sitesFiredOn({ currentTarget }: LooseEvent): Set<unknown> {
  if (!currentTarget) throw new TypeError('The _once modifier needs a DOM event, and this handler got none.');
  let sites = firedSites.get(currentTarget);
  if (!sites) firedSites.set(currentTarget, (sites = new Set()));
  return sites;
}

/** Applies one modifier, and says whether to go on. */
function apply(modifier: string, event: LooseEvent, all: string[], site: unknown): boolean {
  switch (modifier) {
    case 'stop':
      event.stopPropagation?.();
      return true;
    case 'prevent':
      event.preventDefault?.();
      return true;
    case 'self':
      return event.target === event.currentTarget;
    case 'once':
      return !sitesFiredOn(event).has(site);
    case 'exact':
      return SYSTEM_KEYS.every((key) => !event[`${key}Key`] || all.includes(key));
    default:
      if (BUTTONS.includes(modifier)) return all.includes(BUTTONS[event.button ?? 0] ?? '');
      return !!event[`${modifier as (typeof SYSTEM_KEYS)[number]}Key`];
  }
}

/** A handler behind x-on's modifiers. The keys are checked first, then the others apply in order. */
export function withModifiers<
  Args extends unknown[],
  Result = void,
  Own extends ((...args: never) => unknown) | null | undefined | false = never,
>(
  handler: Own | HandlerOf<Args>,
  modifiers: string[],
  settings?: Settings,
): (...args: Demands<Own, Args>) => Result;
export function withModifiers(
  handler: ((...args: unknown[]) => unknown) | null | undefined | false,
  modifiers: string[],
  { keys, site }: Settings = {},
): (...args: unknown[]) => unknown {
  return (...args) => {
    const event: LooseEvent = Object(args[0]);
    const isWanted = !keys || (!isComposing(event) && keys.includes(event.key?.toLowerCase() ?? ''));
    if (!isWanted || !modifiers.every((modifier) => apply(modifier, event, modifiers, site)))
      return undefined;
    if (site) sitesFiredOn(event).add(site);
    return handler ? handler(...args) : undefined;
  };
}
