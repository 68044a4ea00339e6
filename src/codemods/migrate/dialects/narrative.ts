import type { Dialect } from '../toolkit/migration.ts';

export const narrative: Dialect = () => {};
