/** The one door to the compiler. Code outside this folder imports nothing else of it. */

// Compiling
export { type Compilation, compile, type CompileSettings } from './compile.ts';
export type { Constant, Edit, File, Twin } from './core/file.ts';
export type { Header } from './phases/2-lower/header.ts';

// Options
export type {
  CustomDirective,
  DirectiveDefinition,
  Models,
  Options,
  ResolvedOptions,
} from './core/options.ts';
export {
  check,
  checkKeys,
  isPrefix,
  isRecord,
  isText,
  OPTION_NAMES,
  OptionsError,
  resolveOptions,
} from './options.ts';
export { SETTER_NAME } from './features/model/target/source.ts';
export { SHADCN_MODELS } from './features/model/conventions/index.ts';

// Diagnostics
export { CATALOGUE } from './core/catalogue.ts';
export type { Diagnostic, DiagnosticCode } from './core/diagnostics.ts';
export { findHabit, isHabit, mayHoldHabit } from './explain/habits.ts';
export { findLeftovers } from './inspect/leftovers.ts';
export { findMeant, mayHoldMisspelling, patternForBuilds } from './phases/1-analyse/misspellings.ts';
export { limitDiagnostic, syntaxDiagnostic } from './explain/syntax-errors.ts';
export { withoutRuntimeTypes } from './explain/type-names.ts';
export { explainTypeError, readTypeError, spellingsIn, type TypeErrorSite } from './explain/type-errors.ts';

// Generated code, for the emitters and for definitions that rewrite a value
export {
  type Attribute,
  attributeCode,
  type Code,
  type Commented,
  type GeneratedAttribute,
  type Hole,
  isGenerated,
  js,
  type Jsx,
  type Literal,
  type ObjectCode,
  REMOVED,
  type Template,
} from './core/code.ts';
export { holeIndex, parseTemplate, placeholder, splitAtPlaceholders } from './core/template.ts';

// The table and the facts, for linters and editors
export type { Directive, DirectiveUse } from './core/feature.ts';
export type { AliasScope, Facts } from './inspect/facts.ts';
export { findCustomDirective } from './features/custom/index.ts';
export { DIRECTIVES } from './features/index.ts';
export { DIRECTIVE_NAMES, isDirectiveName, parseName } from './phases/1-analyse/names.ts';

// What codemods need to read and write our syntax
export { Names } from './core/names.ts';
export { findEvent } from './features/on/events.ts';
export { sharingBranches } from './features/branch-keys.ts';
export { readLoopHeader } from './features/shared/loop-header.ts';
export { isPreact } from './features/shared/preact.ts';
export { type TagName, TAGS_MODULE } from './features/tags/imports.ts';
export { readDirectives } from './phases/1-analyse/index.ts';
