/** Adds the loader to both of Next.js's bundlers. */
import { createRequire } from 'node:module';
import { isRecord, type Options, OptionsError } from '../../../compiler/index.ts';
import { loadProjectOptions } from '../../../node/options/index.ts';
import { serialisable } from '../../../node/options/serialisable.ts';
import { SCRIPT_EXTENSIONS } from '../../../syntax/extensions.ts';

// The little that we use of Next.js is typed here, so that these types need no particular version of it.
interface NextConfig {
  transpilePackages?: string[];
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: WebpackContext) => WebpackConfig) | null;
}

interface WebpackConfig {
  module: { rules: unknown[] };
}

interface WebpackContext {
  config?: NextConfig;
}

const GLOB = `*.{${SCRIPT_EXTENSIONS.join(',')}}`;

/** Takes a configuration in any form that Next.js does, and returns one of the same form. */
export default function withJsxDirectives<Config extends object = object>(
  nextConfig: Config = {} as Config,
  options: Options = {},
): Config {
  const directory = process.cwd();
  const project = loadProjectOptions(options, directory);
  const loader = {
    loader: createRequire(import.meta.url).resolve('jsx-directives/loader'),
    options: {
      $next: { options: serialisable(options, 'Turbopack'), directory, fingerprint: project.fingerprint },
    },
  };
  const condition = { all: [{ not: 'foreign' }, { content: project.options.pattern }] };

  function extend(config: unknown): unknown {
    if (typeof config === 'function') return (...args: unknown[]) => extend(config(...args));
    if (!isRecord(config))
      throw new OptionsError(
        'withJsxDirectives takes a Next.js configuration: an object, a function or a promise.',
      );
    if (typeof config.then === 'function') return Promise.resolve(config).then(extend);

    const { turbopack, webpack } = config as NextConfig;
    const { [GLOB]: sameGlob = [], ...rules } = turbopack?.rules ?? {};
    return {
      ...config,
      turbopack: {
        ...turbopack,
        rules: { [GLOB]: [{ condition, loaders: [loader] }, sameGlob].flat(), ...rules },
      },
      webpack(base: WebpackConfig, context: WebpackContext) {
        const result = webpack ? webpack.call(this, base, context) : base;
        // Next.js has its own message for a function that returns nothing.
        result?.module.rules.push({
          test: new RegExp(`\\.(${SCRIPT_EXTENSIONS.join('|')})$`),
          exclude: (file: string) => isForeign(file, context.config?.transpilePackages ?? []),
          enforce: 'pre',
          use: [loader],
        });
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
