import type { Dialect } from '../toolkit/migration.ts';

export const jsxPlus: Dialect = () => {};
