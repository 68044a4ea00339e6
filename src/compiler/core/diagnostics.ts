import type * as t from '@babel/types';
import { CATALOGUE } from './catalogue.ts';

export type DiagnosticCode = keyof typeof CATALOGUE;

export interface Diagnostic {
  code: DiagnosticCode;
  message: string;
  /** Lines count from 1 and columns from 0, as in Babel. */
  loc: { line: number; column: number };
  /** Offsets into the source. */
  start: number;
  end: number;
  /** Text for `start` to `end` that mends the fault, where only one mend is likely. */
  fix?: string;
}

type Placeholders<Text> = Text extends `${string}%${infer Key}%${infer Rest}`
  ? Key | Placeholders<Rest>
  : never;
type KeysOf<C extends DiagnosticCode> = Placeholders<(typeof CATALOGUE)[C]['message']>;

/** The values that a code's message needs, as the rest of an argument list. */
export type Details<C extends DiagnosticCode> = [KeysOf<C>] extends [never]
  ? []
  : [details: Record<KeysOf<C>, string | number>];

export type Place = Pick<t.Node, 'start' | 'end'> & { loc?: { start: Diagnostic['loc'] } | null };

export function createDiagnostic<C extends DiagnosticCode>(
  prefix: string,
  code: C,
  place: Place,
  ...[details]: Details<C>
): Diagnostic {
  const values: Record<string, string | number> = details ?? {};
  const { line, column } = place.loc?.start ?? { line: 1, column: 0 };
  return {
    code,
    message: CATALOGUE[code].message.replace(/%(\w+)%|\bx-/g, (_, key?: string) =>
      key ? String(values[key]) : `${prefix}-`,
    ),
    loc: { line, column },
    start: place.start ?? 0,
    end: place.end ?? 0,
  };
}
