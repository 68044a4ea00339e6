/** Adds the loader to both of Next.js's bundlers. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isRecord, type Options, OptionsError, patternForBuilds } from '../../../compiler/index.ts';
import { installedVersion } from '../../../node/ancestors.ts';
import { loadProjectOptions, optionsFor } from '../../../node/options/index.ts';
import { serialisable } from '../../../node/options/serialisable.ts';
import { SCRIPT_EXTENSIONS } from '../../../syntax/extensions.ts';
import { guardCompiler, type WebpackCompiler } from '../leftovers.ts';

// The little that we use of Next.js is typed here, so that these types need no particular version of it.
interface NextConfig {
  transpilePackages?: string[];
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: WebpackContext) => WebpackConfig) | null;
}

interface WebpackConfig {
  module: { rules: unknown[] };
  plugins?: unknown[];
}

interface WebpackContext {
  config?: NextConfig;
}

const GLOB = `*.{${SCRIPT_EXTENSIONS.join(',')}}`;

// Next.js stops with an error of its own in this case, but only if it finds no `turbopack` key, and we add one.
const IGNORED_WEBPACK =
  'This Next.js configuration has a `webpack` function, which Turbopack ignores. ' +
  'Pass --webpack to use it, or add `turbopack: {}` to say that you do not need it.';

/** Next.js loads its configuration several times, also in the processes that it starts. */
function warnOnce(message: string): void {
  if (!process.env.JSX_DIRECTIVES_WARNED) console.warn(`Warning: ${message}`);
  process.env.JSX_DIRECTIVES_WARNED = '1';
}

/** Takes a configuration in any form that Next.js does, and returns one of the same form. */
export default function withJsxDirectives<Config extends object = object>(
  nextConfig: Config = {} as Config,
  options: Options = {},
): Config {
  const directory = process.cwd();
  const project = loadProjectOptions(options, directory);
  const $next = { options: serialisable(options, 'Turbopack'), directory, fingerprint: project.fingerprint };
  const loader = createRequire(import.meta.url).resolve('jsx-directives/loader');
  const content = patternForBuilds(project.options);
  const loaders = (isForeign: boolean): object[] => [
    { loader, options: { $next: { ...$next, pattern: content.source, isForeign } } },
  ];
  // Under `next build web`, the app's own options are not known here, so neither is the text that its files match.
  const isElsewhere = !SCRIPT_EXTENSIONS.some((extension) => existsSync(`next.config.${extension}`));
  const rule = [
    {
      condition: { all: [{ not: 'foreign' }, ...(isElsewhere ? [] : [{ content }])] },
      loaders: loaders(false),
    },
    { condition: { all: ['foreign', { content: project.options.pattern }] }, loaders: loaders(true) },
  ];
  const guard = {
    apply: (compiler: WebpackCompiler) =>
      guardCompiler(compiler, (file = directory) =>
        optionsFor(loadProjectOptions(options, directory).options, file),
      ),
  };

  // Before Next.js 16, a Turbopack rule can have no condition.
  const version = installedVersion(directory, 'next');
  const hasConditions = !version || parseInt(version, 10) >= 16;
  if (!hasConditions && process.env.TURBOPACK) {
    throw new OptionsError(
      `jsx-directives needs Next.js 16 for Turbopack, and this project has ${version}. Update it, or leave out --turbopack.`,
    );
  }

  function extend(config: unknown): unknown {
    if (typeof config === 'function') return (...args: unknown[]) => extend(config(...args));
    if (!isRecord(config))
      throw new OptionsError(
        'withJsxDirectives takes a Next.js configuration: an object, a function or a promise.',
      );
    if (typeof config.then === 'function') return Promise.resolve(config).then(extend);

    const { turbopack, webpack } = config as NextConfig;
    if (webpack && !turbopack && process.env.TURBOPACK === 'auto') warnOnce(IGNORED_WEBPACK);
    const { [GLOB]: sameGlob = [], ...rules } = turbopack?.rules ?? {};
    return {
      ...config,
      ...(hasConditions && {
        turbopack: { ...turbopack, rules: { [GLOB]: [rule, sameGlob].flat(), ...rules } },
      }),
      webpack(base: WebpackConfig, context: WebpackContext) {
        const result = webpack ? webpack.call(this, base, context) : base;
        // Next.js has its own message for a function that returns nothing.
        result?.module.rules.push({
          test: new RegExp(`\\.(${SCRIPT_EXTENSIONS.join('|')})$`),
          exclude: (file: string) => isForeign(file, context.config?.transpilePackages ?? []),
          enforce: 'pre',
          use: [{ loader, options: { $next } }],
        });
        result?.plugins?.push(guard);
        return result;
      },
    };
  }
  return extend(nextConfig) as Config;
}

/** Turbopack's `foreign`: in node_modules, and not in a package that Next.js is told to compile. */
function isForeign(file: string, transpiled: string[]): boolean {
  const inPackage = /.*\/node_modules\/(.*)/.exec(file.replaceAll('\\', '/'))?.[1];
  return inPackage !== undefined && !transpiled.some((name) => inPackage.startsWith(`${name}/`));
}
