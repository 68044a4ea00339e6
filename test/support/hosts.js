/**
 * The ways to compile a file. A host's `compile(source, filename, options)` returns `{ code }`,
 * with no JSX or types left in `code`, or throws an error with `code` and `loc`.
 */
import babel7 from '@babel/core';
import presetReact from '@babel/preset-react';
import presetTypescript from '@babel/preset-typescript';
import { transformSync } from '@swc/core';
import * as babel8 from '../toolchains/babel8/index.js';
import plugin from '../../src/hosts/babel/index.ts';
import { transform } from '../../src/index.ts';
import { isScript } from './modules.js';

const isTypeScript = (filename) => /\.tsx?$/.test(filename);

function babelHost(name, { babel, presetReact, presetTypescript }) {
  // Babel sets a preset up again unless its options are the same object.
  const [automatic, classic] = ['automatic', 'classic'].map((runtime) => [
    presetReact.default ?? presetReact,
    { runtime, development: false },
  ]);
  const typescript = presetTypescript.default ?? presetTypescript;
  return {
    name,
    compile(source, filename, options) {
      // Babel 8 refuses this pragma when the preset says automatic.
      const react = source.includes('@jsxRuntime classic') ? classic : automatic;
      try {
        const { code } = babel.transformSync(source, {
          filename,
          babelrc: false,
          configFile: false,
          browserslistConfigFile: false,
          highlightCode: false,
          sourceType: isScript(source, filename) ? 'unambiguous' : 'module',
          plugins: [[plugin, options]],
          presets: isTypeScript(filename) ? [react, typescript] : [react],
        });
        return { code };
      } catch (error) {
        // Babel parses before the plugin runs.
        if (error.code === 'BABEL_PARSE_ERROR')
          error.code = /\[([a-z-]+)\]$/m.exec(error.message.split('\n')[0])?.[1] ?? 'syntax-error';
        throw error;
      }
    },
  };
}

/** SWC shares no code with us or with Babel, so it is an independent reader of the emitted text. */
const textHost = {
  name: 'transform',
  compile(source, filename, options) {
    const { code } = transform(source, { filename, ...options });
    const lowered = transformSync(code, {
      swcrc: false,
      isModule: !isScript(source, filename),
      jsc: {
        target: 'es2022',
        parser: isTypeScript(filename)
          ? { syntax: 'typescript', tsx: filename.endsWith('x') }
          : { syntax: 'ecmascript', jsx: true },
        transform: { react: { runtime: 'automatic' } },
      },
    });
    return { code: lowered.code };
  },
};

export const HOSTS = [
  babelHost('Babel 7', { babel: babel7, presetReact, presetTypescript }),
  babelHost('Babel 8', babel8),
  textHost,
];
