import { Else } from 'jsx-directives/tags';

export default () => <Else>a</Else>;
