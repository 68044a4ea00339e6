import { Case, Switch } from 'jsx-directives/tags';

export default () => <Switch value={a}><Case is={1} in={[2]} /></Switch>;
