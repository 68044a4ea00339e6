// The custom directive that the sample imports.
let mark;

export const bootstrap = ({ prefix }) => void (mark = prefix);

export default ({ Elm, props, options, next }) => next(Elm, { ...props, title: mark + options });
