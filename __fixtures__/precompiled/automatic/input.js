import { jsx as _jsx } from 'react/jsx-runtime';
export default () => _jsx('b', { 'x-if': false, children: 'secret' });
