export const calls = [];
export const bootstrap = (settings) => calls.push(settings);

export default ({ Elm, props, next }) => next(Elm, { ...props, className: calls[0].name });
