import { If } from 'jsx-directives/tags';

export default () => <If>a</If>;
