import { createRequire } from 'node:module';
import babel from '@babel/core';
import { parse } from '@babel/parser';
import { transform } from 'jsx-directives';
import plugin from 'jsx-directives/babel';

const peer = createRequire(new URL('../test/toolchains/peers/package.json', import.meta.url));

/** Babel with its configuration loaded once, as a bundler's loader has it. */
function throughBabel(plugins, presets = []) {
  const { options } = babel.loadPartialConfig({
    plugins,
    presets,
    parserOpts: { plugins: ['jsx'] },
    filename: 'component.jsx',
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

const eachPlugin = (presets) =>
  Object.fromEntries(
    Object.entries(PLUGINS).map(([name, plugins]) => [name, throughBabel(plugins, presets)]),
  );

export const compilers = {
  parse: (source) => parse(source, { sourceType: 'module', plugins: ['jsx'] }),
  transform: (source) => transform(source, { filename: 'component.jsx' }),
  ...eachPlugin(),
};

export const withPresetReact = eachPlugin([['@babel/preset-react', { runtime: 'automatic' }]]);
