/** Babel, which Expo and React Native build with, and Jest. */
import { isRecord } from '../../../compiler/index.ts';
import { isForScripts } from '../../../hosts/jest/wrap-config.ts';
import { isScript } from '../../../syntax/extensions.ts';
import { Unsafe } from '../config-file.ts';
import { CONFIG_EXTENSIONS, type Project } from '../project.ts';

const PLUGIN = 'jsx-directives/babel';

const EXPO_CONFIG = `module.exports = function (api) {
  api.cache(true);
  return {
    presets: ['babel-preset-expo'],
  };
};
`;

/** Returns whether the project has a Babel configuration with our plugin. */
export function wireBabel(project: Project): boolean {
  const isExpo = project.dependsOn('expo');
  const found =
    project.findConfig('babel') ??
    project.find(
      'babel.config.json',
      '.babelrc',
      ...['json', ...CONFIG_EXTENSIONS].map((each) => `.babelrc.${each}`),
    ) ??
    (project.manifest.babel ? 'package.json' : undefined);
  if (!found && !isExpo) return false;
  // A new Expo app has no such file, and Metro then uses Expo's preset.
  const file = found ?? `babel.config.${project.manifest.type === 'module' ? 'cjs' : 'js'}`;
  return project.attempt({
    tool: isExpo ? 'Expo' : 'Babel',
    file,
    byHand: `Add '${PLUGIN}' to plugins.`,
    note: isExpo
      ? "Start once with `npx expo start --clear`, as Metro's cache holds the old output."
      : undefined,
    wire() {
      const config = project.open(file, EXPO_CONFIG);
      if (config.mentions(/^(module:)?jsx-directives\/babel$/)) return;
      config.addTo(
        file === 'package.json' ? ['babel', 'plugins'] : ['plugins'],
        config.quote(PLUGIN),
        'last',
      );
    },
  });
}

/** Presets that compile with the project's Babel configuration, as Jest does by default. */
const BABEL_PRESET = /^['"](jest-expo|react-native|@react-native\/)/;

export function wireJest(project: Project, isBabelWired: boolean): void {
  const found = project.findConfig('jest') ?? project.find('jest.config.json');
  if (!found && !isRecord(project.manifest.jest) && !project.dependsOn('jest')) return;
  const file = found ?? 'package.json';
  const base = found ? [] : ['jest'];
  project.attempt({
    tool: 'Jest',
    file,
    byHand: `Put our transformer in front of the one that compiles JSX:
transform: { '\\\\.[jt]sx?$': ['jsx-directives/jest', { transformer: '@swc/jest' }] }`,
    wire() {
      const config = project.open(file);
      if (config.mentions(/^jsx-directives\/jest$/)) return;
      const wrap = (): void =>
        config.wrapExport(`${config.importDefault('jsx-directives/jest', 'jsxDirectives')}.wrapConfig`);
      if (config.mentions(/^next\/jest(\.js)?$/)) return wrap();

      const written = (...keys: string[]): string | undefined => {
        const node = config.get([...base, ...keys]);
        return node && config.textOf(node);
      };
      if (written('projects')) throw new Unsafe('Each of its projects has transforms of its own.');
      const forScripts = config.keysOf([...base, 'transform']).filter(isForScripts);
      const preset = written('preset');
      if (preset && forScripts.length === 0 && !BABEL_PRESET.test(preset))
        throw new Unsafe(`The preset ${preset} chooses the transformer.`);
      const usesBabel = forScripts.every((pattern) => written('transform', pattern)?.includes('babel-jest'));
      if (usesBabel && isBabelWired) return;
      if (forScripts.length === 0) throw new Unsafe('It compiles with Babel, which is not wired.');
      if (isScript(file)) return wrap();
      for (const pattern of forScripts) {
        const entry = `["jsx-directives/jest", { "transformer": ${written('transform', pattern)} }]`;
        config.set([...base, 'transform', pattern], entry);
      }
    },
  });
}
