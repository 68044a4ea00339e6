import Tags from 'jsx-directives/tags';

export default () => <Tags.If when={a} />;
