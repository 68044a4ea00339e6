import type { Dialect } from '../toolkit/migration.ts';

export const reactDirective: Dialect = () => {};
