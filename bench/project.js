// A generated application, for the measures of whole processes.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'jsx-directives';

const PANEL = `import type { ReactNode } from 'react';

export const Panel = ({ header, children }: { header?: ReactNode; children?: ReactNode }) => (
  <section><header>{header}</header>{children}</section>
);
`;

/** A typed component that uses every directive. Each but the first renders an earlier one. */
export const component = (n) => `import { useState } from 'react';
import { Panel } from './Panel';
${n > 0 ? `import { Orders${n >> 2} } from './Orders${n >> 2}';` : ''}

export interface Order${n} {
  id: number;
  customer: { name: string; email?: string };
  status: 'open' | 'paid' | 'late';
  lines: { sku: string; count: number; price: number }[];
}

interface Props {
  orders: Order${n}[];
  error?: Error;
  onOpen?(order: Order${n}): void;
}

const totalOf = ({ lines }: Order${n}) => lines.reduce((sum, line) => sum + line.count * line.price, 0);

export function Orders${n}({ orders, error, onOpen }: Props) {
  const [filter, setFilter] = useState({ query: '' });
  const [isCompact, setIsCompact] = useState(false);
  const shown = orders.filter(({ customer }) => customer.name.includes(filter.query));
  return (
    <Panel>
      <h2 x-slot:header x-memo>Orders ${n}</h2>
      <form className="filter" x-class={{ compact: isCompact }} x-on:reset_prevent={() => setFilter({ query: '' })}>
        <input type="search" placeholder="Customer" x-model={filter.query} />
        <label>
          <input type="checkbox" x-model={isCompact} /> Compact
        </label>
        <button type="reset" x-show={filter.query}>Clear</button>
      </form>
      <p x-if={error} role="alert">{error.message}</p>
      <p x-else-if={orders.length === 0}>No orders yet.</p>
      <ul x-else>
        <li x-for={order in shown} key={order.id} x-let={{ total: totalOf(order) }} onClick={() => onOpen?.(order)}>
          <a x-if={order.customer.email} href={'mailto:' + order.customer.email}>{order.customer.name}</a>
          <span className={order.status}>{total.toFixed(2)}</span>
        </li>
        <li x-empty>Nothing matches {filter.query}.</li>
      </ul>
      ${n > 0 ? `<Orders${n >> 2} orders={orders} />` : ''}
    </Panel>
  );
}
`;

/** The same application in the folders `written` and, with its directives lowered beforehand, `compiled`. */
export function writeApplication(project, count, shared = {}) {
  const numbers = Array.from({ length: count }, (_, n) => n);
  const files = {
    ...shared,
    ...Object.fromEntries(numbers.map((n) => [`Orders${n}.tsx`, component(n)])),
    'Panel.tsx': PANEL,
    'index.ts': numbers.map((n) => `export { Orders${n} } from './Orders${n}';\n`).join(''),
  };
  for (const [filename, text] of Object.entries(files)) {
    project.write({
      [`written/${filename}`]: text,
      [`compiled/${filename}`]: transform(text, { filename }).code,
    });
  }
}

export const clearCache = (project) =>
  rmSync(join(project.path, 'node_modules/.cache'), { recursive: true, force: true });
