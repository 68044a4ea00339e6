import { fileURLToPath } from 'node:url';

const here = (file) => fileURLToPath(new URL(file, import.meta.url));

export default { directives: [{ name: 'x-wrap', source: here('wrap.jsx') }] };
