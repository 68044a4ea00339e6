import { type Directive, type Feature, isDirective } from '../core/feature.ts';
import { branchKeyFeature } from './branch-keys.ts';
import { classDirective } from './class.ts';
import { customFeature } from './custom/index.ts';
import { emptyDirective, forDirective } from './for.ts';
import { elseDirective, elseIfDirective, ifDirective } from './if.ts';
import { letDirective } from './let.ts';
import { memoDirective } from './memo/index.ts';
import { modelDirective } from './model/index.ts';
import { onDirective } from './on/index.ts';
import { showDirective } from './show.ts';
import { slotDirective } from './slot.ts';
import { forRowFeature } from './tags/for.ts';
import { tagFeature } from './tags/index.ts';
import { wrapIfDirective } from './wrap-if.ts';

/** The table of features, in the order they apply to one element: outermost first. */
export const FEATURES: readonly Feature[] = [
  forRowFeature,
  slotDirective,
  elseIfDirective,
  elseDirective,
  emptyDirective,
  forDirective,
  ifDirective,
  branchKeyFeature,
  letDirective,
  memoDirective,
  wrapIfDirective,
  showDirective,
  classDirective,
  // Each x-on runs after the handlers before it, and the model is then put in front of them all.
  onDirective,
  modelDirective,
  // These two create the element themselves, so anything after them would never run.
  tagFeature,
  customFeature,
];

export const DIRECTIVES: readonly Directive[] = FEATURES.filter(isDirective);
