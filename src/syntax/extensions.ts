/** What a file's extension says about its syntax. */

/** The usual extensions, for tools that take a list or a glob. */
export const JSX_EXTENSIONS = ['js', 'mjs', 'cjs', 'jsx', 'tsx'];
export const SCRIPT_EXTENSIONS = [...JSX_EXTENSIONS, 'ts', 'mts', 'cts'];

/** For building regular expressions. Unlike the lists, it also takes rare mixes such as `.mjsx`. */
export const SCRIPT_EXTENSION = String.raw`\.[cm]?[jt]sx?`;

const SCRIPT = new RegExp(`${SCRIPT_EXTENSION}$`);

const extensionOf = (filename: string): string => SCRIPT.exec(filename)?.[0] ?? '';

export const isScript = (filename: string): boolean => SCRIPT.test(filename);

export const isTypeScript = (filename: string): boolean => extensionOf(filename).includes('ts');

/** In a `.ts` file, `<T>` starts a type and not an element. */
export const forbidsJsx = (filename: string): boolean => extensionOf(filename).endsWith('ts');

export const mayHoldJsx = (filename: string): boolean => isScript(filename) && !forbidsJsx(filename);

/** `a.d.ts`, `a.d.mts`, or `a.d.css.ts` for a file of another kind. */
export const isDeclarationFile = (filename: string): boolean => /\.d\.([cm]|[^./\\]+\.)?ts$/.test(filename);

/** A module's path as an import may spell it: `a/index.js` and `a.tsx` are both `a`. */
export const withoutExtension = (path: string): string => path.replace(SCRIPT, '').replace(/[\\/]index$/, '');

/** Matches the path of a file in an installed package. */
export const DEPENDENCY = /[\\/]node_modules[\\/]/;
