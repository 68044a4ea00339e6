/** Puts our transformer in front of those of a Jest configuration that another tool makes, as `next/jest` does. */
import { createRequire } from 'node:module';
import { isRecord, type Options, OptionsError } from '../../compiler/index.ts';
import { JSX_EXTENSIONS } from '../../syntax/extensions.ts';

const ENTRY = 'jsx-directives/jest';

/** Whether a key of `transform` matches files that may hold JSX. */
export const isForScripts = (pattern: string): boolean =>
  JSX_EXTENSIONS.some((extension) => new RegExp(pattern).test(`/src/a.${extension}`));

/** Takes a configuration in any form that Jest does, and returns one of the same form. */
export function wrapConfig<Config extends object>(jestConfig: Config, options: Options = {}): Config {
  const ours = createRequire(import.meta.url).resolve(ENTRY);

  function extend(config: unknown): unknown {
    if (typeof config === 'function') return (...args: unknown[]) => extend(config(...args));
    if (isRecord(config) && typeof config.then === 'function') return Promise.resolve(config).then(extend);
    const entries = Object.entries(isRecord(config) && isRecord(config.transform) ? config.transform : {});
    if (!entries.some(([pattern]) => isForScripts(pattern))) {
      throw new OptionsError(
        `wrapConfig found no transform for scripts in this Jest configuration. Add one that names "${ENTRY}".`,
      );
    }
    const wrapped = entries.map(([pattern, transformer]) => {
      const isOurs = [ENTRY, ours].includes([transformer].flat()[0] as string);
      return [pattern, isForScripts(pattern) && !isOurs ? [ours, { ...options, transformer }] : transformer];
    });
    return { ...(config as object), transform: Object.fromEntries(wrapped) };
  }
  return extend(jestConfig) as Config;
}
