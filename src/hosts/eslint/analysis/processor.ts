/**
 * A processor that drops the false reports of other rules, which a rule of ours has no way to do. It passes the file's
 * text to ESLint unchanged.
 */
import type { Linter, SourceCode } from 'eslint';
import { VERSION } from '../../../node/version.ts';
import type { Excuse } from './excuses.ts';
import { PLUGIN_NAME } from './index.ts';

// A processor gets no settings, so a rule leaves its findings here. ESLint lints one file at a time.
let current: { sourceCode: SourceCode; find: () => Excuse[] } | undefined;

let isRunning = false;

/** Whether the text that is being linted has come through this processor. */
export const isProcessed = (): boolean => isRunning;

export function offerExcuses(sourceCode: SourceCode, find: () => Excuse[]): void {
  current = { sourceCode, find };
}

/** `messages` are those of the text that `declare-aliases` last saw. */
function withoutExcused(messages: Linter.LintMessage[]): Linter.LintMessage[] {
  const offered = current;
  current = undefined;
  isRunning = false;
  if (!offered || messages.length === 0) return messages;

  const excuses = offered.find();
  const isAt = (offset: number, line?: number, column?: number): boolean => {
    const place = offered.sourceCode.getLocFromIndex(offset);
    return place.line === line && place.column + 1 === column;
  };
  return messages.flatMap((message) => {
    const excuse = excuses.find(
      ({ rules, start, end, says = '' }) =>
        rules.test(message.ruleId ?? '') &&
        isAt(start, message.line, message.column) &&
        (end === undefined || isAt(end, message.endLine, message.endColumn)) &&
        message.message.includes(says),
    );
    if (!excuse) return message;
    return excuse.keepsReport ? { ...message, suggestions: undefined } : [];
  });
}

export const processor: Linter.Processor = {
  meta: { name: `${PLUGIN_NAME}/directives`, version: VERSION },
  supportsAutofix: true,
  preprocess(text) {
    current = undefined;
    isRunning = true;
    return [text];
  },
  postprocess: (messages) => withoutExcused(messages.flat()),
};
