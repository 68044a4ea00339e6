import { If } from 'jsx-directives/tags';

export default () => <Box as={If} />;
