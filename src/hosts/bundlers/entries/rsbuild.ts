import { type BundlerOptions, checkOptions, PLUGIN_NAME } from '../build.ts';
import { webpackPlugin } from '../webpack-plugin.ts';

interface RsbuildApi {
  context: { rootPath: string };
  modifyRspackConfig(change: (config: { plugins: unknown[] }) => void): void;
}

export default function jsxDirectives(options: BundlerOptions = {}): {
  name: string;
  setup(api: object): void;
} {
  checkOptions(options);
  return {
    name: PLUGIN_NAME,
    setup(api: RsbuildApi) {
      api.modifyRspackConfig(
        ({ plugins }) => void plugins.push(webpackPlugin(options, api.context.rootPath)),
      );
    },
  };
}
