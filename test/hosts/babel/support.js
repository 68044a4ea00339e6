import { createRequire } from 'node:module';
import * as babel7 from '@babel/core';
import * as toolchain8 from '../../toolchains/babel8/index.js';
import * as runtime from '../../../runtime/index.ts';

export { default as plugin } from '../../../src/hosts/babel/index.ts';
export const require = createRequire(import.meta.url);

function toolchain(name, babel, presets) {
  const compile = (code, options) =>
    babel.transformSync(code, { filename: 'App.jsx', babelrc: false, configFile: false, ...options });
  return { name, compile, ...presets };
}

export const BABEL_7 = toolchain('Babel 7', babel7, {
  env: require('@babel/preset-env'),
  flow: require('@babel/preset-flow'),
  react: require('@babel/preset-react'),
  typescript: require('@babel/preset-typescript'),
});

export const TOOLCHAINS = [
  BABEL_7,
  toolchain('Babel 8', toolchain8.babel, {
    env: toolchain8.presetEnv,
    flow: toolchain8.presetFlow,
    react: toolchain8.presetReact,
    typescript: toolchain8.presetTypescript,
  }),
];

/** Runs CommonJS, and returns its exports. */
export function runScript(code, { modules = {}, globals = {} } = {}) {
  const known = { 'jsx-directives/runtime': runtime, ...modules };
  const module = { exports: {} };
  const scope = {
    module,
    exports: module.exports,
    require: (name) => known[name] ?? require(name),
    ...globals,
  };
  new Function(...Object.keys(scope), code)(...Object.values(scope));
  return module.exports;
}

/** Runs an ES module. Only its imports and exports are compiled, so JSX or types left in it fail. */
export function runModule(code, environment) {
  const presets = [[BABEL_7.env, { targets: { node: 'current' }, modules: 'commonjs' }]];
  return runScript(BABEL_7.compile(code, { presets }).code, environment);
}
