import type { DirectiveProps } from 'jsx-directives/runtime/react';

export default function Tooltip({ Elm, props, options, next }: DirectiveProps<string>) {
  return <span title={options}>{next(Elm, props)}</span>;
}
