/** Between TypeScript 7's diagnostics and the older shape, which the shared code works on. */
import { lineAt, lineStarts } from '../../../syntax/lines.ts';
import type { MessageChain } from '../../../typescript/messages.ts';
import { type Diagnostic, WrittenFile } from '../diagnostics.ts';
import type { NativeDiagnostic, Position } from './api.ts';

type Converted = Diagnostic & { native?: NativeDiagnostic };

const toChain = ({ text, code, messageChain }: NativeDiagnostic): MessageChain => ({
  messageText: text,
  code,
  next: messageChain?.map(toChain),
});

export function fromNative(native: NativeDiagnostic): Converted {
  const { fileName, pos, end, code, category, messageChain, relatedInformation } = native;
  return {
    native,
    file: fileName ? { fileName } : undefined,
    start: pos,
    length: end - pos,
    code,
    category,
    messageText: messageChain ? toChain(native) : native.text,
    relatedInformation: relatedInformation?.map(fromNative),
  };
}

export function toNative(diagnostic: Converted): NativeDiagnostic {
  const { native, file, start = 0, length = 0, code, category, messageText, relatedInformation } = diagnostic;
  const fromChain = (chain: MessageChain): NativeDiagnostic => ({
    pos: start,
    end: start + length,
    category,
    code: chain.code,
    text: chain.messageText,
    messageChain: chain.next?.map(fromChain),
  });
  return {
    ...native,
    ...fromChain(typeof messageText === 'string' ? { messageText, code } : messageText),
    ...(file instanceof WrittenFile && locate(file, start, start + length)),
    relatedInformation: relatedInformation?.map(toNative),
  };
}

export function locate(
  { fileName, text }: Pick<WrittenFile, 'fileName' | 'text'>,
  start: number,
  end: number,
): Partial<NativeDiagnostic> {
  const starts = lineStarts(text);
  const positionOf = (offset: number): Position => {
    const line = lineAt(starts, offset);
    return { line, character: offset - (starts[line] as number) };
  };
  const startPosition = positionOf(start);
  const endPosition = positionOf(end);
  const count = endPosition.line - startPosition.line + 1;
  const all = Array.from({ length: count }, (_, index) => startPosition.line + index);
  // tsc shows only both ends of a long span.
  const shown = count >= 5 ? [...all.slice(0, 2), ...all.slice(-2)] : all;
  const sourceLines = shown.map((line) => ({ line, text: text.slice(starts[line], starts[line + 1]) }));
  return { fileName, startPosition, endPosition, sourceLines };
}
