import { If } from 'jsx-directives/tags';

export default () => <Card><If when={on}><p x-slot:a /></If></Card>;
