import { findLeftovers, resolveOptions } from '../../src/compiler/index.ts';
import { parseFile } from '../../src/syntax/parse.ts';

test.each([
  ['<Panel x-if={a} />', 'error'],
  ['<p x-if={a} x-data="{}" />', 'error'],
  ['<p x-show={a} />', 'error'],
  ['<Panel x-data="{}" x-show={a} />', 'error'],
  ['jsx(Panel, { "x-model": a })', 'error'],
  ['jsx("p", { children: jsx(Panel, { "x-model": a }) })', 'error'],
  ['<p x-model={a}><b x-if={a} /></p>', 'error'],
  ['<p x-model={a} />', 'warning'],
  ['<template x-if={a} />', 'warning'],
  ['<p x-data={a}><b x-show={b} /></p>', 'warning'],
  ['jsx("p", { "x-on:click": a })', 'warning'],
  ['jsx("p", _extends({}, rest, { "x-model": a }))', 'warning'],
  ['jsx("p", _extends(rest, { "x-model": a }))', 'warning'],
  ['<p x-show="open" />', undefined],
])('%s is first reported as: %s', (code, severity) => {
  const [first] = findLeftovers(parseFile(code, 'a.jsx').program, resolveOptions({}));
  expect(first?.severity).toBe(severity);
});
