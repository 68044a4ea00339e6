import type { Field } from '../store.ts';

declare module 'react' {
  interface Attributes {
    'x-field'?: Field;
    'onChange:debounce'?: number;
  }
}
