import * as runtime from 'jsx-directives/runtime';
import * as reactRuntime from 'jsx-directives/runtime/react';
import React, { type ElementType } from 'react';
import ReactDom from 'react-dom';
import jsxRuntime from 'react/jsx-runtime';
import { loopGuard } from './loop-guard.ts';
import { ASSET, IMPORT_META, LOOP_GUARD, type MODULE_NAMES } from './protocol.ts';
import { assetFor, META } from './stand-ins.ts';

export const SCRIPT_NAME = 'playground-app';

const MODULES: Record<(typeof MODULE_NAMES)[number], unknown> = {
  react: React,
  'react/jsx-runtime': jsxRuntime,
  'react-dom': ReactDom,
  'jsx-directives/runtime': runtime,
  'jsx-directives/runtime/react': reactRuntime,
  // Tags are compiled away, so at most an empty import of them is left.
  'jsx-directives/tags': {},
};

function load(name: string): unknown {
  if (Object.hasOwn(MODULES, name)) return MODULES[name as keyof typeof MODULES];
  if (ASSET.test(name)) return assetFor(name);
  throw new Error(`The preview cannot import "${name}". It has only React.`);
}

/** Runs a script, and returns its default export. */
export function evaluate(script: string): ElementType {
  const exports: { default?: ElementType } = {};
  // Unlike `new Function`, this adds no lines before the script.
  const body = (0, eval)(
    `(function (require, exports, ${LOOP_GUARD}, ${IMPORT_META}) {${script}\n})\n//# sourceURL=${SCRIPT_NAME}`,
  );
  body(load, exports, loopGuard, META);
  if (!exports.default) throw new Error('There is nothing to show. Add a component, such as App.');
  return exports.default;
}
