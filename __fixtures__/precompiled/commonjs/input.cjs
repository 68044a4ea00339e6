const runtime = require('react/jsx-dev-runtime');
module.exports = () => (0, runtime.jsxDEV)('b', { 'x-else': true }, void 0, false);
