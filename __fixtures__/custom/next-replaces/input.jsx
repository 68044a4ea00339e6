import { createRef } from 'react';

export const ref = createRef();

export default () => <p x-as="h1" id="a" ref={ref}>text</p>;
