import { createRequire } from 'node:module';
import babel from '@babel/core';
import { transform } from 'jsx-directives';
import plugin from 'jsx-directives/babel';

const peer = createRequire(new URL('../test/toolchains/peers/package.json', import.meta.url));

/** Babel with its configuration loaded once, as a bundler's loader has it. */
function throughBabel(extension, plugins, presets) {
  const { options } = babel.loadPartialConfig({
    plugins,
    presets,
    parserOpts: { plugins: extension === 'tsx' ? ['jsx', 'typescript'] : ['jsx'] },
    filename: `component.${extension}`,
    sourceMaps: true,
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    compact: false,
  });
  // Babel encodes the map when it is first read.
  return (source) => {
    const { code, map } = babel.transformSync(source, options);
    return { code, mappings: map.mappings };
  };
}

const PLUGINS = {
  noPlugin: [],
  ourPlugin: [plugin],
  reactDirectives: [peer('babel-plugin-react-directives')],
  jsxPlus: ['list', 'condition', 'class'].map((name) => peer(`babel-plugin-transform-jsx-${name}`)),
};

/** Each compiler by name, for files with this extension. */
export function compilersFor(extension, presets = []) {
  const plugins = Object.entries(PLUGINS).map(([name, list]) => [
    name,
    throughBabel(extension, list, presets),
  ]);
  return {
    transform: (source) => transform(source, { filename: `component.${extension}` }),
    ...Object.fromEntries(plugins),
  };
}

export const compilers = compilersFor('jsx');
