import type { ComponentProps } from 'react';
import { Case, For, If, Switch } from 'jsx-directives/tags';

type Props = Partial<ComponentProps<typeof If>>;
const shape = { kind: 'dot' as 'dot' | 'line' };

export default ({ when = true }: Props) => (
  <>
    <If when={when as boolean}>{(() => 'a') as () => string}</If>
    <Switch value={shape!.kind}><Case in={['dot'] as const}>b</Case></Switch>
    <For of={[1] as number[]}>{(n: number) => <i>{n}</i>}</For>
  </>
);
