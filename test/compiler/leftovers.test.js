import { findLeftovers } from '../../src/compiler/index.ts';
import { loadOptions } from '../../src/node/options/index.ts';
import { parseFile } from '../../src/syntax/parse.ts';

const leftIn = (code, isForeign) => {
  const options = loadOptions({ directives: [{ name: 'debounce', source: './debounce' }] });
  return findLeftovers(parseFile(code, 'a.jsx').program, options, isForeign).map(({ name }) => name);
};

test.each([
  ['<Panel x-if={a} />', ['x-if']],
  ['<p x-show={a} x-data="{}" />', ['x-show']],
  ['<p x-model={a}><b x-if={a} /></p>', ['x-model', 'x-if']],
  ['<template x-if={a} />', ['x-if']],
  ["<p x-if={a ? b : ''} />", ['x-if']],
  ['<input debounce={300} />', ['debounce']],
  ['jsx("p", { children: jsx(Panel, { "x-model": a }) })', ['x-model']],
  ['jsx("p", { "x-on:click": a })', ['x-on:click']],
  ['jsx("p", _extends({}, rest, { "x-model": a }))', ['x-model']],
  ['jsx("p", _extends(rest, { "x-model": a }))', ['x-model']],
  ['$$addAttribute(ok, "x-if")', ['x-if']],
  ['$$renderComponent($$result, "Admin", Admin, { "x-if": ok })', ['x-if']],
  ['<p x-show="open" />', []],
  ["<p x-show={a ? 'open' : `is${b}`} />", []],
])('%s has left: %j', (code, names) => {
  expect(leftIn(code)).toEqual(names);
});

test("in another package's file, a custom directive without a prefix is any prop", () => {
  expect(leftIn('<input debounce={300} x-if={a} />', true)).toEqual(['x-if']);
});
