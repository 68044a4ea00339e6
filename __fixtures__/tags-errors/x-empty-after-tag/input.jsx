import { For } from 'jsx-directives/tags';

export default () => <p><For of={a}>{row}</For><b x-empty /></p>;
