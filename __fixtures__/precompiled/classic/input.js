import React from 'react';
export default () => React.createElement('b', Object.assign({}, rest, { 'x-show': false }));
