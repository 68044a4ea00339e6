/** A plugin for `Bun.build`, and for `Bun.plugin`, which serves `bun run` and `bun test`. */
import { readFileSync } from 'node:fs';
import type { Options } from '../../compiler/index.ts';
import { loadProjectOptions } from '../../node/options/index.ts';
import { isTypeScript, mayHoldJsx } from '../../syntax/extensions.ts';
import { SCRIPT } from '../bundlers/files.ts';
import { blame, skippedOf } from '../bundlers/leftovers.ts';
import { lower } from './lower.ts';

// The little that we use of Bun is typed here, so that these types do not need Bun's.
interface Builder {
  onLoad(
    constraints: { filter: RegExp; namespace: string },
    callback: (module: { path: string }) => { contents: string; loader: 'jsx' | 'tsx' } | undefined,
  ): unknown;
  /** Only `Bun.build` has these. */
  config?: { metafile?: unknown };
  onEnd?(callback: (result: BuildResult) => Promise<void>): unknown;
}

interface BuildResult {
  metafile?: { inputs: object };
  outputs: { kind: string; text(): Promise<string> }[];
}

/** As under esbuild, only the bundle shows what another plugin has made of a file. */
async function checkBundle(
  { metafile, outputs }: BuildResult,
  compiled: Set<string>,
  given: Options,
): Promise<void> {
  const skipped = skippedOf(metafile?.inputs ?? {}, process.cwd(), compiled);
  if (skipped.length === 0) return;
  const scripts = outputs.filter(({ kind }) => kind === 'entry-point' || kind === 'chunk');
  const bundle = (await Promise.all(scripts.map((script) => script.text()))).join('\n');
  const reports = blame(bundle, skipped, loadProjectOptions(given, process.cwd()).options, false);
  if (reports.length > 0) throw new Error(reports.join('\n'));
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
      const compiled = new Set<string>();
      if (builder.config) builder.config.metafile ||= true;
      builder.onEnd?.((result) => checkBundle(result, compiled, options));
      builder.onLoad({ filter: SCRIPT, namespace: 'file' }, ({ path }) => {
        compiled.add(path);
        if (!mayHoldJsx(path)) return undefined;
        const source = readFileSync(path, 'utf8');
        const contents = lower(source, path, options);
        return contents === source ? undefined : { contents, loader: isTypeScript(path) ? 'tsx' : 'jsx' };
      });
    },
  };
}
