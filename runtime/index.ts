export { appendClass, classNames } from './class.ts';
export { asList, nonEmpty } from './list.ts';
export { chain, mergeProps, withoutKey } from './props.ts';
export { showStyle } from './show.ts';
export { setClassStateIn, setIn, setStateIn } from './state.ts';
export { onValue, resolveValue } from './value.ts';
