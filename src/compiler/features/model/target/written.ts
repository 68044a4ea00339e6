/** What every kind of target has: what it shows, and the code that writes it. */
import type * as t from '@babel/types';
import type { Trace } from '../../../../syntax/trace.ts';
import { type Code, js } from '../../../core/code.ts';
import type { State } from './setters.ts';

/** A new value for the model. */
export interface Written {
  next: Code;
  /** `next` is a helper's function, which makes the value from the latest one. */
  isUpdate?: boolean;
  /** Several elements may write this one value in one event, as the checkboxes of a group do. */
  isShared?: boolean;
}

export interface Target {
  read: Code;
  trace: Trace;
  write(written: Written): Code;
  /** Absent for an inline pair and for `_assign`. */
  state?: State;
  /** The user's function gets each new value, so there is no latest state to build on. */
  isPair?: boolean;
  /** The pair has code of its own, so what it shows says nothing of what its function expects. */
  isComputed?: boolean;
  /** What that function finds its place by, where its code shows it. */
  findsPlaceBy?(): 'id' | 'index' | undefined;
  /** The keys that tell this target from others that the element may move on to, where `trace` does not. */
  place?: Code;
  /** The user's code that a write runs, if it is written in this file. */
  written?: t.Node;
}

export const valueOf = ({ next, isUpdate }: Written): Code => (isUpdate ? js`${next}()` : next);
