// The compiler loads this module, so it is plain JavaScript. Each source is relative to this file.
export default [
  { name: 'x-field', source: './src/directives/field.tsx' },
  { name: 'debounce', source: './src/directives/debounce.ts' },
];
