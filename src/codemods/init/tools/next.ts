/** Next.js: the wrapper, and `check` in the place of the type check in `next build`. */
import { installedVersion } from '../../../node/ancestors.ts';
import { Unsafe } from '../config-file.ts';
import type { Project } from '../project.ts';
import { editScripts } from './scripts.ts';
import { CHECK, typeScriptOf } from './typescript.ts';

const MODULE = 'jsx-directives/next';
const BEFORE_BUILD = `next typegen && ${CHECK} --noEmit`;

/** `next build` with only flags after it, and perhaps variables before it. */
const PLAIN_BUILD = /^\s*(cross-env\s+)?(\w+=\S*\s+)*next build(\s+--?[\w=-]+)*\s*$/;

export function wireNext(project: Project): void {
  if (!project.dependsOn('next') && !project.findConfig('next')) return;
  const file = project.findConfig('next') ?? 'next.config.mjs';
  const isWired = project.attempt({
    tool: 'Next.js',
    file,
    byHand: `import withJsxDirectives from '${MODULE}';\nexport default withJsxDirectives(nextConfig);`,
    wire() {
      const config = project.open(file, 'export default {};\n');
      if (!config.mentions(/^jsx-directives\/next$/))
        config.wrapExport(config.importDefault(MODULE, 'withJsxDirectives'));
    },
  });
  if (!project.find('tsconfig.json')) return;

  project.attempt({
    tool: 'Next.js type check',
    file: 'package.json',
    byHand: `Make both changes, or nothing checks types:
"build": "${BEFORE_BUILD} && next build" in package.json
typescript: { ignoreBuildErrors: true } in ${file}`,
    note: 'Have your host run the build script. `next build` alone no longer checks types.',
    wire() {
      if (!isWired) throw new Unsafe(`${file} is not wired.`);
      const config = project.open(file);
      const keys = ['typescript', 'ignoreBuildErrors'];
      const old = config.get(keys);
      if (old && old.type !== 'BooleanLiteral') throw new Unsafe('Its ignoreBuildErrors is computed.');
      checkBeforeBuilds(project, !!old?.value);
      config.set(keys, 'true');
    },
  });
}

/** `isOff` says that the user has turned the check of Next.js off, perhaps because it would fail. */
function checkBeforeBuilds(project: Project, isOff: boolean): void {
  typeScriptOf(project);
  let hasBuild = false;
  editScripts(project, (script, name) => {
    if (!/\bnext build\b/.test(script)) return script;
    hasBuild = true;
    if (script.includes(CHECK)) return script;
    if (isOff) throw new Unsafe(`ignoreBuildErrors is set, and the script "${name}" checks no types.`);
    const version = installedVersion(project.root, 'next');
    if (version && version.localeCompare('15.5', 'en', { numeric: true }) < 0)
      throw new Unsafe(`\`next typegen\` needs Next.js 15.5, and this project has ${version}.`);

    const commands = script.split('&&');
    const index = commands.findIndex((command) => /\bnext build\b/.test(command));
    if (/[|;"'`]/.test(script) || !PLAIN_BUILD.test(commands[index] as string))
      throw new Unsafe(`The script "${name}" does not run next build plainly.`);
    return commands
      .with(index, (commands[index] as string).replace(/^\s*/, `$&${BEFORE_BUILD} && `))
      .join('&&');
  });
  if (!hasBuild) throw new Unsafe('No script runs next build.');
}
