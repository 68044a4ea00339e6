import classnames from 'classnames';

type ClassValue = classnames.Argument;

export const classNames: (...values: ClassValue[]) => string = classnames;

/** Joins an element's own `className`, which some libraries let be a function, and more classes with `join`. */
export function joinClass<Own, Added>(
  join: (own: never, added: Added) => string,
  own: Own,
  added: NoInfer<Added>,
): Own extends (...args: never[]) => unknown ? Own : string;
export function joinClass(
  join: (own: never, added: unknown) => string,
  own: unknown,
  added: unknown,
): unknown {
  return typeof own === 'function'
    ? (...args: unknown[]) => join(own(...args) as never, added)
    : join(own as never, added);
}
