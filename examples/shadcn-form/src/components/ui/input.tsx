import type { ComponentProps } from 'react';

export const Input = (props: ComponentProps<'input'>) => <input {...props} x-class="input" />;
