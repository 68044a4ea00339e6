import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'jsx-directives';
import { createProject, tsconfig } from '../test/hosts/typescript/support.js';
import { atMost, forReference, interleave } from './measure.js';

const FILES = 200;

export const component = (n) => `import { useMemo, useState } from 'react';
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
  const [query, setQuery] = useState('');
  const [isCompact, setIsCompact] = useState(false);
  const shown = useMemo(() => orders.filter(({ customer }) => customer.name.includes(query)), [orders, query]);
  return (
    <section className="orders" x-class={{ compact: isCompact }}>
      <header>
        <h2>Orders</h2>
        <input type="search" placeholder="Customer" x-model={query} />
        <label>
          <input type="checkbox" x-model={isCompact} /> Compact
        </label>
        <button type="button" x-show={query} onClick={() => setQuery('')}>Clear</button>
      </header>
      <p x-if={error} role="alert">{error.message}</p>
      <p x-else-if={shown.length === 0}>Nothing matches {query}.</p>
      <table x-else>
        <tbody>
          <tr x-for={order in shown} key={order.id} onClick={() => onOpen?.(order)}>
            <td>{order.customer.name}</td>
            <td><a x-if={order.customer.email} href={'mailto:' + order.customer.email}>Write</a></td>
            <td className={order.status}>{order.status}</td>
            <td>{totalOf(order).toFixed(2)}</td>
          </tr>
        </tbody>
      </table>
      ${n > 0 ? `<Orders${n >> 2} orders={orders} />` : ''}
    </section>
  );
}
`;

function compare(version) {
  const config = tsconfig({ jsx: 'react-jsx', lib: ['es2022', 'dom'], noEmit: true });
  const project = createProject(version, {
    'written/tsconfig.json': config,
    'compiled/tsconfig.json': config,
  });
  const passing = (run, folder) => () => {
    const { status, output } = run('-p', folder);
    if (status !== 0) throw new Error(output);
  };
  try {
    for (let n = 0; n < FILES; n++) {
      const filename = `Orders${n}.tsx`;
      const { code } = transform(component(n), { filename });
      project.write({ [`written/${filename}`]: component(n), [`compiled/${filename}`]: code });
    }
    const again = passing(project.check, 'written');
    function first() {
      rmSync(join(project.path, 'node_modules/.cache'), { recursive: true, force: true });
      again();
    }
    // Only on 7 is there a cache of lowered files.
    const tasks = { tsc: passing(project.tsc, 'compiled'), first, ...(version === 7 && { again }) };
    const times = interleave(tasks, { rounds: version === 7 ? 9 : 5, warmUp: 1 });
    const measure = `\`check\` on ${FILES} files against tsc on them compiled, TypeScript ${version}`;
    const rows = times.again
      ? [
          atMost(`${measure}, with its cache`, times.again / times.tsc, 1.3),
          atMost('The same on a first run', times.first / times.tsc, 1.3),
        ]
      : [atMost(measure, times.first / times.tsc, 1.3)];
    return [...rows, forReference('The time of that tsc', Math.round(times.tsc), ' ms')];
  } finally {
    project.remove();
  }
}

export default function check() {
  return [6, 7].flatMap(compare);
}
