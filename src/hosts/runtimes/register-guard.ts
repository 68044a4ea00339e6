/** Node's hook that is registered after each other loader, and so gets that loader's result. */
import type { LoadHook } from 'node:module';
import { checkOtherLanguage } from './lower.ts';

export const load: LoadHook = async (url, context, nextLoad) =>
  checkOtherLanguage(url, await nextLoad(url, context));
