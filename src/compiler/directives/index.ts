import type { Directive } from '../directive.ts';
import { classDirective } from './class.ts';
import { emptyDirective, forDirective } from './for.ts';
import { elseDirective, elseIfDirective, ifDirective } from './if.ts';
import { letDirective } from './let.ts';
import { memoDirective } from './memo.ts';
import { modelDirective } from './model/index.ts';
import { onDirective } from './on/index.ts';
import { showDirective } from './show.ts';
import { slotDirective } from './slot.ts';

/** The built-in directives, in the order they apply to one element: outermost first. */
export const DIRECTIVES: readonly Directive[] = [
  slotDirective,
  elseIfDirective,
  elseDirective,
  emptyDirective,
  forDirective,
  ifDirective,
  letDirective,
  memoDirective,
  showDirective,
  classDirective,
  // Each x-on runs after the handlers before it, and the model is then put in front of them all.
  onDirective,
  modelDirective,
];
