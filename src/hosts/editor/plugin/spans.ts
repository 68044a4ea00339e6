import type ts from 'typescript';
import type { Span, TextEdit } from '../../../syntax/ranges.ts';

export const toSpan = ({ start, length }: ts.TextSpan): Span => ({ start, end: start + length });
export const toTextSpan = ({ start, end }: Span): ts.TextSpan => ({ start, length: end - start });

export const toEdit = ({ span, newText }: ts.TextChange): TextEdit => ({ ...toSpan(span), text: newText });
export const toChange = (edit: TextEdit): ts.TextChange => ({ span: toTextSpan(edit), newText: edit.text });
