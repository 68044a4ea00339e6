import type { Dialect } from '../toolkit/migration.ts';

export const vueDirectives: Dialect = () => {};
