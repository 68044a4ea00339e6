import * as T from 'jsx-directives/tags';

export default () => <T.Unless when={a} />;
