import type { ComponentProps } from 'react';

export function Button({ isPrimary, ...props }: ComponentProps<'button'> & { isPrimary?: boolean }) {
  return <button type="button" {...props} x-class={['button', { primary: isPrimary }]} />;
}
