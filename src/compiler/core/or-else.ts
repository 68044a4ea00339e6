import { call, type Code, js } from './code.ts';
import type { File } from './file.ts';

/**
 * `value ?? fallback`, for a fallback with no effect. A build gets a call, because a coverage tool would count `??` as a
 * branch that the user never wrote.
 */
export const orElse = (file: File, value: Code, fallback: Code): Code =>
  file.isForBuild ? call(file.helper('orElse'), value, fallback) : js`${value} ?? ${fallback}`;
