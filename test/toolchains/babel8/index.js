export * as babel from '@babel/core';
export { default as presetEnv } from '@babel/preset-env';
export { default as presetFlow } from '@babel/preset-flow';
export { default as presetReact } from '@babel/preset-react';
export { default as presetTypescript } from '@babel/preset-typescript';
