const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** Files that grow in one way each: the size of the small one, and its source at any size. */
export const SHAPES = {
  siblings: {
    size: 200,
    source: (count) =>
      `export default (p) => <div>\n${lines(count, (n) => `<p x-if={p.a${n}}>Row ${n}</p>`)}\n</div>;`,
  },
  'chain length': {
    size: 40,
    source: (count) =>
      `export default (p) => <div>\n${lines(count, (n) => `<p x-${n ? 'else-if' : 'if'}={p.a === ${n}}>Row ${n}</p>`)}\n</div>;`,
  },
  'x-model bindings': {
    size: 100,
    source: (count) => `import { useState } from 'react';
      export default function Form() {
        ${lines(count, (n) => `const [v${n}, setV${n}] = useState({ name: '' });`)}
        return <form>\n${lines(count, (n) => `<input x-model={v${n}.name} />`)}\n</form>;
      }`,
  },
};
