export { appendClass, classNames } from './class.ts';
export { fieldValue, toNumber, trimText } from './convert.ts';
export { withModifiers } from './events.ts';
export { bindCheckbox, bindInput, bindRadio } from './inputs.ts';
export { asList, nonEmpty } from './list.ts';
export { chain, mergeProps, withoutKey } from './props.ts';
export { showStyle } from './show.ts';
export { setClassStateIn, setIn, setStateIn } from './state.ts';
export { onValue, resolveValue } from './value.ts';
