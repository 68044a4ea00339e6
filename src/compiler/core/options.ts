import type * as t from '@babel/types';
import type { Code } from './code.ts';

/** How a component takes its value and reports a new one. */
export interface Convention {
  prop: string;
  event: string;
  /** Which of the handler's arguments is the new value, counting from 0. */
  argument?: number;
  /** The property of that argument that holds the value, as the `checked` of `({ checked }) => …`. */
  field?: string;
  /** What to write for an event that reports no value: `false` for `onClose`. */
  writes?: boolean;
  /** @internal The component is a radio button, so its `value` is a choice even for a boolean model. */
  isRadio?: boolean;
  /** @internal The `type` of the input that a component of the same file passes its props to. */
  inputType?: string;
}

/**
 * Conventions by module, then by exported name: `Switch`, `Radio.Button`, `default`, or `*` for all others.
 * In a list, the first one's prop is bound by a plain x-model, and the other props by named ones.
 */
export type Models = Record<string, Record<string, Convention | Convention[]>>;

/** A custom directive. */
export interface DirectiveDefinition {
  /** The whole name of the attribute, or of the element. */
  name: string;
  type?: 'attribute' | 'element';
  /** The module whose default export is the directive's component, relative to the file that defines it. */
  source: string | ((options: t.Node | undefined, bootstrap: unknown) => string);
  /** Higher is further out. The default is 0. */
  priority?: number;
  /** JSON for the `bootstrap` export of `source`, which is called once per application. */
  bootstrap?: unknown;
  /** Rewrites the attribute's value, a string or a JSX expression container, at compile time. */
  transformOptions?(babel: { types: typeof t }, node: t.Node): t.Node;
}

export interface Options {
  /** What directive names start with. The default, `x`, gives `x-if`. */
  prefix?: string;
  /** How x-model binds components that do not take `value` and `onChange`. */
  models?: Models;
  /** Custom directives: definitions, modules that export some, or `[module, bootstrap]` pairs. */
  directives?: (DirectiveDefinition | string | [module: string, bootstrap?: unknown])[];
  /** The function that x-class joins classes with, as `module#export`: `@/lib/utils#cn`. By default, classnames. */
  classNames?: string;
  /** The module that helpers are imported from. Those that need React come from its `/react`. */
  runtime?: string;
  /** A name that stands for React, as in babel-plugin-react-directives. */
  pragmaType?: string;
  /** Attributes that look like directives but are meant as props, so that no build or lint rule reports them. */
  allow?: string[];
  /** Whether bundlers and `check` keep their results in `node_modules/.cache/jsx-directives`. By default they do. */
  cache?: boolean;
}

/** A definition from the `directives` option, loaded by the host. */
export interface CustomDirective {
  name: string;
  type: 'attribute' | 'element';
  priority: number;
  /** As JSON. */
  bootstrap: string | undefined;
  /** Runs the definition's own functions for one use; they may throw. */
  apply(attribute: t.JSXAttribute | undefined, filename: string | undefined): AppliedDirective;
}

export interface AppliedDirective {
  /** The module to import, as seen from the compiled file. */
  source: string;
  /** The compiled file is that module. */
  isOwnSource: boolean;
  /** The value, if the definition rewrites it. */
  options?: Code;
}

/** Checked options, with the defaults filled in. */
export interface ResolvedOptions extends Required<Omit<Options, 'directives'>> {
  directives: CustomDirective[];
  /** Set if the project lists Preact. The host knows that, and a file alone may not show it. */
  preact?: 'alone' | 'beside-react';
  /** Matches the text of every file that the compiler could change or refuse, so others need no parsing. */
  pattern: RegExp;
}
