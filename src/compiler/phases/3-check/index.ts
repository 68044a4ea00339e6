/** Phase 3: reports what no single feature can see. */
import type { File } from '../../core/file.ts';
import { checkDepth } from './depth.ts';
import { checkNeighbours } from './neighbours.ts';
import { checkPrecompiled } from './precompiled.ts';
import { checkSuspensions } from './suspensions.ts';

export function checkAll(file: File): void {
  checkPrecompiled(file);
  checkNeighbours(file);
  checkDepth(file);
  checkSuspensions(file);
}
