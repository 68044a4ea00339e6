/** Reads from the settings of Biome and oxlint what they would report of a directive. */
import { dependsOn, findAbove } from '../../../node/ancestors.ts';
import { readLeniently } from '../../../node/source.ts';
import type { Misreading } from '../../../rewrite/plain/file.ts';
import { LINTER_FILES } from '../../codemod.ts';

/** The rules that misread, with whether each is on by default. */
const RULES: Record<keyof typeof LINTER_FILES, [name: string, Misreading, isDefault: boolean][]> = {
  '@biomejs/biome': [
    ['noUndeclaredVariables', 'undeclared', false],
    ['noCommaOperator', 'comma', true],
    ['noSparseArray', 'hole', true],
    ['noUnsafeOptionalChaining', 'optional', true],
    ['noUnusedVariables', 'setter', true],
    ['noInvalidUseBeforeDeclaration', 'shadows', true],
    ['useExhaustiveDependencies', 'shadows', true],
  ],
  oxlint: [
    ['no-undef', 'undeclared', false],
    ['no-sequences', 'comma', false],
    ['exhaustive-deps', 'shadows', true],
    ['no-sparse-arrays', 'hole', true],
    ['no-unsafe-optional-chaining', 'optional', true],
  ],
};

export function misreadingsAt(file: string): Misreading[] {
  return (Object.keys(RULES) as (keyof typeof RULES)[]).flatMap((linter) => {
    const files = LINTER_FILES[linter].flatMap((name) => findAbove(file, name));
    const settings = files.map(readLeniently).join();
    if (
      (files.length === 0 && !dependsOn(file, linter)) ||
      /"linter":\s*\{\s*"enabled":\s*false/.test(settings)
    )
      return [];
    return RULES[linter].flatMap(([name, misreading, isDefault]) => {
      // The level may stand alone, in a list or in an object.
      const level = new RegExp(`["'/]${name}["']:[^"']*(?:"level":\\s*)?["'](\\w+)`).exec(settings)?.[1];
      return (level ? !/^(off|allow)$/.test(level) : isDefault) ? misreading : [];
    });
  });
}
