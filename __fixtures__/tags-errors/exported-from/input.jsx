export { If } from 'jsx-directives/tags';
