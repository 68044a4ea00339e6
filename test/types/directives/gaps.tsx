import { Case, Switch } from 'jsx-directives/tags';
import { is } from './support.ts';

declare const href: string | undefined, byId: Map<number, { name: string }>;
declare const order: { status: 'new' | 'paid' | 'sent' };
declare function Link(props: { to: string; children?: unknown }): null;

export const right = <>
  <Link x-wrap-if={href} to={href}>Docs {href}</Link>
  <p x-let={{ row: byId.get(1) }} x-if={row}>{is<string>()(row.name)}</p>
  <p x-else-if={other} x-let={{ other: byId.get(2) }}>{other.name}</p>
  <p x-else />
  <Switch value={order.status} exhaustive><Case is="new">a</Case><Case in={['paid', 'sent']}>b</Case></Switch>
  <p x-memo_auto onClick={(event) => is<number>()(event.clientX)}>{order.status}</p>
</>;

export const wrong = <>
  <Link x-wrap-if={href} to={href}>{href.length}</Link>
  {/*                               ^ TS18048 */}
      <Switch value={order.status} exhaustive><Case is="new">a</Case></Switch>
  {/* ^ TS2345 */}
</>;
