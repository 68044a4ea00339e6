import type { File } from '../../core/file.ts';

/** Our hooks import React, which a Preact project may not have. */
export const isPreact = ({ root }: File): boolean =>
  root.node.body.some((node) => node.type === 'ImportDeclaration' && /^@?preact\b/.test(node.source.value));
