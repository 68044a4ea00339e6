/** Reads what TypeScript says of generated code, and says it again in terms of the directive that the user wrote. */
import { createDiagnostic, type Diagnostic } from '../core/diagnostics.ts';
import { OPTION_MARK, PARENT_MARK } from '../features/model/type-checks.ts';

/**
 * The diagnostic that a message of TypeScript's stands for, if it comes from the runtime's `checkModel`,
 * `checkOption` or `checkParent`. Its place is that of TypeScript's own.
 */
export function readTypeError(
  { lines: [message = ''], code, written }: TypeErrorSite,
  prefix: string,
): Diagnostic | undefined {
  if (code === JSON.stringify(OPTION_MARK)) {
    // TypeScript cuts a long type short.
    const [, value = '…', model = '…'] = /\{ option: (.*); model: (.*); \}/.exec(message) ?? [];
    return createDiagnostic(prefix, 'model-option-type', {}, { value, model });
  }
  if (code === JSON.stringify(PARENT_MARK)) {
    const [, kind, keys = '…'] = /\{ (lacks|union): (.*?);? \}/.exec(message) ?? [];
    if (kind === 'union') return createDiagnostic(prefix, 'model-union-member', {}, { key: keys });
    if (keys === '"@array"') return createDiagnostic(prefix, 'model-missing-array', {});
    return createDiagnostic(
      prefix,
      'model-partial-object',
      {},
      { keys: keys.split(' | ').sort().join(', ') },
    );
  }
  const [name = ''] = written.split(/[\s=]/, 1);
  const modifiers = /_.*/.exec(name)?.[0] ?? '';
  const spellings = [...message.matchAll(/"@model-convention ([^"]*)"/g)].map(
    ([, ending]) => `${prefix}-model${ending}${modifiers}`,
  );
  if (spellings.length === 0) return undefined;
  return createDiagnostic(prefix, 'model-convention', {}, { name, spelling: spellings.sort().join(' or ') });
}

/** The name that a message of `model-convention` is about, and those that it offers in its place. */
export function spellingsIn(message: string): { name: string; spellings: string[] } | undefined {
  const [, spellings, name] = /Write (.*) in place of (\S+), .*\[model-convention\]/.exec(message) ?? [];
  return spellings && name ? { name, spellings: spellings.split(' or ') } : undefined;
}

export interface TypeErrorSite {
  /** The message, and each step of its reasoning. Only English ones are recognised. */
  lines: string[];
  /** The source that the error is shown at. For generated code, that is the whole directive. */
  written: string;
  isGenerated: boolean;
  /** The code that the error is on, and any generated code that touches it. */
  code: string;
  before: string;
  after: string;
}

export interface Explanation {
  text: string;
  /** A model of the wrong type fails both ways. The message about writing it says it all. */
  direction?: 'read' | 'write';
}

const MISMATCHES = [
  /^Argument of type '(.*)' is not assignable to parameter of type '(.*?)'(?:\.| with 'exact)/,
  /^Type '(.*)' is not assignable to type '(.*?)'(?:\.| with 'exact)/,
  /^Type '(.*)' is missing the following properties from type '(.*)':/,
  /^Property '.*' is missing in type '(.*)' but required in type '(.*)'\./,
];
const UNKNOWN_PROP = /^Property '.*' does not exist on type /;

const LOOP_CALL = /(asList|mapOf|mapIn)[\w$]*\($/;
/** How the code for a model's new value starts. */
const NEW_VALUE = /^_?(next|event|toNumber|trimText|dateReader|editedText|true|false)/;

export function explainTypeError(site: TypeErrorSite, prefix: string): Explanation | undefined {
  const { lines, written, isGenerated, code, before, after } = site;
  const [, given, wanted] =
    lines.flatMap((line) => MISMATCHES.map((each) => each.exec(line))).find(Boolean) ?? [];
  if (!given || !wanted) return undefined;

  if (/missingCase[\w$]*\($/.test(before))
    return { text: `This <Switch exhaustive> has no <Case> for '${given}'.` };
  const loop = LOOP_CALL.exec(before)?.[1];
  if (loop) return { text: loopMessage(loop, brief(written), given, prefix) };
  if (!isGenerated)
    return after.startsWith(' = ')
      ? writeMessage(`${prefix}-model_assign`, brief(written), given, wanted)
      : undefined;

  const [, name = '', value = ''] = /^([\w$:-]+)(?:=\{([^]*)\})?$/.exec(written) ?? [];
  if (!name.startsWith(`${prefix}-`)) return undefined;
  const unknown = lines.find((line) => UNKNOWN_PROP.test(line));
  if (unknown && given.startsWith('{'))
    return { text: `${name} sets a prop that this element does not take. ${unknown}` };
  if (!name.startsWith(`${prefix}-model`)) return undefined;

  const model = value.trim().startsWith('[') ? 'the pair' : brief(value);
  const [, takes, whole] =
    /^Type '\(\w+: (.*)\) => unknown' is not assignable to type '\(\w+: (?:NoInfer<(.*)>|.*)\) =>/.exec(
      lines.findLast((line) => line.startsWith("Type '(")) ?? '',
    ) ?? [];
  if (given.startsWith('Cell<') && takes)
    return {
      text: `${name} calls the setter with a copy of the whole value${whole ? `, of type '${whole}'` : ''}, but it takes '${takes}'.`,
    };
  if (!after.startsWith('={'))
    return NEW_VALUE.test(code) ? writeMessage(name, model, given, wanted) : undefined;
  if (/^on[A-Z]/.test(code)) return { text: `${name} cannot listen to ${code}, which has type '${wanted}'.` };
  const text = `${name} passes ${model}, of type '${given}', as the prop ${code}, which takes '${wanted}'.`;
  return { text, direction: 'read' };
}

function brief(expression: string): string {
  const text = expression.trim();
  return text.length > 60 || text.includes('\n') ? 'this value' : text;
}

function loopMessage(helper: string, source: string, type: string, prefix: string): string {
  const start = `cannot loop over ${source}, which has type '${type}'. It takes`;
  if (helper === 'mapOf') return `<For of> ${start} an array, an iterable or a number.`;
  if (helper === 'mapIn') return `<For in> ${start} an object or a Map.`;
  return `${prefix}-for ${start} an array, an iterable, an object or a number.`;
}

function writeMessage(name: string, model: string, argument: string, parameter: string): Explanation {
  // A setter may be given, and may take, a function that makes the value.
  const inside = (type: string): string => {
    const value = /^(?:NoInfer|Update|SetStateAction)<(.*)>$/.exec(type)?.[1];
    return value ? inside(value) : type;
  };
  const [given, wanted] = [inside(argument), inside(parameter)];
  if (wanted.includes('@no-setter'))
    return {
      text: `${name} finds no setter for ${model} among the props. Add one that is named after it, or write a pair.`,
      direction: 'write',
    };
  const takes = (type: string): boolean => wanted.split(' | ').includes(type);

  let hint = '';
  if (given === 'string' && takes('number'))
    hint = ` Write ${name}_number to store a number, or null for an empty field.`;
  if (/^(number|Date) \| null$/.test(given) && takes(given.split(' ')[0] ?? ''))
    hint = ` An empty field gives null. Add that to its type, or write ${name}_required to keep the last value.`;
  if (/^string \| Date/.test(given))
    hint = ` A model that is null would get text. Write ${name}_date to store a Date.`;
  const text = `${name} would store a value of type '${given}' in ${model}, which takes '${wanted}'.${hint}`;
  return { text, direction: 'write' };
}
