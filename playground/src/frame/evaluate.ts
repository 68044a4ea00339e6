import * as runtime from 'jsx-directives/runtime';
import * as reactRuntime from 'jsx-directives/runtime/react';
import React, { type ElementType } from 'react';
import ReactDom from 'react-dom';
import jsxRuntime from 'react/jsx-runtime';
import { loopGuard } from './loop-guard.ts';
import { LOOP_GUARD } from './protocol.ts';

export const SCRIPT_NAME = 'playground-app';

const MODULES = new Map<string, unknown>([
  ['react', React],
  ['react/jsx-runtime', jsxRuntime],
  ['react-dom', ReactDom],
  ['jsx-directives/runtime', runtime],
  ['jsx-directives/runtime/react', reactRuntime],
  // Tags are compiled away, so at most an empty import of them is left.
  ['jsx-directives/tags', {}],
]);

function load(name: string): unknown {
  if (MODULES.has(name)) return MODULES.get(name);
  throw new Error(
    `The playground cannot import "${name}". It has "react", "react-dom" and "jsx-directives/tags".`,
  );
}

/** Runs a script, and returns its default export. */
export function evaluate(script: string): ElementType {
  const exports: { default?: ElementType } = {};
  // Unlike `new Function`, this adds no lines before the script.
  const body = (0, eval)(
    `(function (require, exports, ${LOOP_GUARD}) {${script}\n})\n//# sourceURL=${SCRIPT_NAME}`,
  );
  body(load, exports, loopGuard);
  if (!exports.default) throw new Error('There is nothing to show. Add "export default" before a component.');
  return exports.default;
}
