import classnames from 'classnames';

type ClassValue = classnames.Argument;

export const classNames: (...values: ClassValue[]) => string = classnames;

/** Appends classes to an element's own `className`, which some libraries let be a function. */
export function appendClass<Own>(
  own: Own,
  added: ClassValue,
): Own extends (...args: never[]) => unknown ? Own : string;
export function appendClass(own: unknown, added: ClassValue): unknown {
  return typeof own === 'function'
    ? (...args: unknown[]) => classnames(own(...args), added)
    : classnames(own as ClassValue, added);
}
