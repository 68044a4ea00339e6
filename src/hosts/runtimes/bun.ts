/** A plugin for `Bun.build`, and for `Bun.plugin`, which serves `bun run` and `bun test`. */
import { readFileSync } from 'node:fs';
import type { Options } from '../../compiler/index.ts';
import { loadProjectOptions } from '../../node/options/index.ts';
import { isTypeScript, mayHoldJsx } from '../../syntax/extensions.ts';
import { SCRIPT } from '../bundlers/files.ts';
import { lower } from './lower.ts';

// The little that we use of Bun is typed here, so that these types do not need Bun's.
interface Builder {
  onLoad(
    constraints: { filter: RegExp; namespace: string },
    callback: (module: { path: string }) => { contents: string; loader: 'jsx' | 'tsx' } | undefined,
  ): unknown;
}

export default function jsxDirectives(options: Options = {}): {
  name: string;
  setup(builder: Builder): void;
} {
  // A wrong option should stop the build at its start.
  loadProjectOptions(options, process.cwd());
  return {
    name: 'jsx-directives',
    setup(builder) {
      builder.onLoad({ filter: SCRIPT, namespace: 'file' }, ({ path }) => {
        if (!mayHoldJsx(path)) return undefined;
        const source = readFileSync(path, 'utf8');
        const contents = lower(source, path, options);
        return contents === source ? undefined : { contents, loader: isTypeScript(path) ? 'tsx' : 'jsx' };
      });
    },
  };
}
