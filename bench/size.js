import { gzipSync } from 'node:zlib';
import { transform } from 'jsx-directives';
import { bundle } from './bundle.js';
import { atMost, forReference } from './measure.js';

const component = (jsx) => `import { useState } from 'react';
export default function List({ rows, ...rest }) {
  const [text, setText] = useState('');
  const [form, setForm] = useState({});
  return <div>${jsx}</div>;
}`;

const PLAIN = `<p x-for={row in rows} x-if={row.ok} className="row" x-class={row.classes} style={row.style} x-show={row.isShown} />
  <input x-model={text} />`;
const FULL = `${PLAIN}<p x-for={row in rows} /><p x-empty /><input x-model={form.user.name} onChange={rest.onChange} />
  <p {...rest} x-class="a" x-show={text} />`;

/** The bytes of the helpers that the compiled component imports. */
function runtimeSize(jsx) {
  const imports = transform(component(jsx)).code.match(/^import .* from "jsx-directives\/.*$/gm) ?? [];
  const code = bundle(imports.join('\n').replaceAll('import ', 'export '), { format: 'esm', minify: true });
  return code === '' ? 0 : gzipSync(code, { level: 9 }).length;
}

export default function size() {
  return [
    atMost('Runtime for `x-if` alone', runtimeSize('<p x-if={text} /><b x-else />'), 0, ' B'),
    atMost('Runtime for if, for, show, class and a text model', runtimeSize(PLAIN), 2000, ' B'),
    forReference(
      'The same with `x-empty`, spreads, a nested path and an own handler',
      runtimeSize(FULL),
      ' B',
    ),
  ];
}
