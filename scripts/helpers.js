// Cuts the runtime's sources into declarations that can share one file, for `eject --runtime-file`.
// src/codemods/eject/runtime/catalogue.ts describes the result.
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from '@babel/parser';
import { traverseFast } from '@babel/types';
import { format } from 'prettier';
import { transform } from 'sucrase';

const RUNTIME = fileURLToPath(new URL('../runtime', import.meta.url));
const ENTRIES = { 'jsx-directives/runtime': 'index.ts', 'jsx-directives/runtime/react': 'react/index.ts' };

// Next.js refuses a named import of a hook in a module that a server component imports. With a namespace,
// one file with no 'use client' serves both sides.
const IMPORTS = [
  { name: 'React', from: 'react', code: "import * as React from 'react';" },
  { name: 'classnames', from: 'classnames', code: "import classnames from 'classnames';" },
];

const parseModule = (code) => parse(code, { sourceType: 'module', plugins: ['typescript'] }).program;
const pretty = async (code) =>
  (await format(code, { parser: 'typescript', singleQuote: true, printWidth: 110 })).trimEnd();

function nameOf(statement) {
  const node = statement.declaration ?? statement;
  return (node.declarations?.[0] ?? node).id?.name;
}

/** The identifiers that are not the names of properties. */
function variablesIn(root) {
  const properties = new Set();
  const variables = [];
  traverseFast(root, (node) => {
    if (!node.computed) properties.add(node.key).add(node.property);
    if (node.type === 'TSQualifiedName') properties.add(node.right);
    if (node.type === 'Identifier' && !properties.has(node)) variables.push(node);
  });
  return variables;
}

/** Adds a module to `modules`, after those that it imports. */
function load(path, modules) {
  if (modules.has(path)) return;
  const source = readFileSync(path, 'utf8');
  const { body } = parseModule(source);
  for (const { source: from } of body)
    if (from?.value.startsWith('.')) load(join(dirname(path), from.value), modules);
  modules.set(path, { path, source, body, names: new Map() });
}

/** Gives each top-level name of each module its spelling in the one file. */
function assignNames(modules) {
  const taken = new Set(IMPORTS.map(({ name }) => name));
  for (const { path, body, names } of modules.values()) {
    const prefix = basename(path, '.ts').replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
    // `declare const process` names a global, which is the same for all.
    const globals = body.filter(({ declare }) => declare).map(nameOf);
    for (const name of new Set(body.map(nameOf).filter(Boolean))) {
      names.set(name, taken.has(name) && !globals.includes(name) ? prefix + name : name);
      taken.add(names.get(name));
    }
    for (const { source, specifiers } of body.filter(({ type }) => type === 'ImportDeclaration')) {
      const other = modules.get(join(dirname(path), source.value));
      for (const { imported, local } of specifiers) {
        if (other) names.set(local.name, other.names.get(imported.name));
        else names.set(local.name, source.value === 'react' ? `React.${imported.name}` : local.name);
      }
    }
  }
}

function codeOf(statement, { source, names }, isPublic) {
  const node = statement.declaration ?? statement;
  let code = source.slice(node.start, node.end);
  const renamed = variablesIn(node).filter(({ name }) => names.has(name));
  for (const { name, start } of renamed.sort((a, b) => b.start - a.start))
    code = code.slice(0, start - node.start) + names.get(name) + code.slice(start - node.start + name.length);
  return isPublic ? `export ${code}` : code;
}

async function variant(code, { names }) {
  const known = new Set([...names.values()].map((name) => name.split('.')[0]));
  const used = variablesIn(parseModule(code)).map(({ name }) => name);
  return { code: await pretty(code), needs: [...new Set(used)].filter((name) => known.has(name)) };
}

/** `statements` are a function's overloads and its body, or one declaration. */
async function declare(name, statements, module, isPublic) {
  const commentsOf = ({ leadingComments }) =>
    (leadingComments ?? []).map(({ start, end }) => `${module.source.slice(start, end)}\n`);
  const ts = statements.map((each) => commentsOf(each).join('') + codeOf(each, module, isPublic)).join('\n');
  const declaration = { name, ts: await variant(ts, module) };

  const last = statements.at(-1);
  if (last.declare || (last.declaration ?? last).type.startsWith('TS')) return declaration;
  // The other comments on overloads, and the lint exceptions, are about types.
  const doc = statements.flatMap(commentsOf).findLast((text) => text.startsWith('/**')) ?? '';
  const { code } = transform(codeOf(last, module, isPublic), {
    transforms: ['typescript'],
    disableESTransforms: true,
  });
  const js = (doc + code).replace(/^ *\/\/ eslint-disable.*\n/gm, '');
  return { ...declaration, js: await variant(js, module) };
}

export async function collectHelpers() {
  const modules = new Map();
  const entries = {};
  for (const [entry, file] of Object.entries(ENTRIES)) {
    load(join(RUNTIME, file), modules);
    const { body } = modules.get(join(RUNTIME, file));
    entries[entry] = body.flatMap(({ specifiers }) => specifiers.map(({ exported }) => exported.name));
  }
  assignNames(modules);

  const exported = Object.values(entries).flat();
  const declarations = IMPORTS.map(({ code, ...rest }) => ({
    ...rest,
    ts: { code, needs: [] },
    js: { code, needs: [] },
  }));
  for (const module of modules.values()) {
    for (const own of new Set(module.body.map(nameOf).filter(Boolean))) {
      const name = module.names.get(own);
      const statements = module.body.filter((statement) => nameOf(statement) === own);
      // Several modules may declare one global.
      if (statements[0].declare && declarations.some((each) => each.name === name)) continue;
      declarations.push(await declare(name, statements, module, exported.includes(name)));
    }
  }
  return { entries, declarations };
}
