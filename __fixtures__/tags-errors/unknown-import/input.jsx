import { Unless } from 'jsx-directives/tags';

export default () => <Unless when={a} />;
