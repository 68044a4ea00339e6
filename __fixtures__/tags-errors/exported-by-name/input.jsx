import { If } from 'jsx-directives/tags';

export { If };
