import { useMemo, useState } from 'react';

export interface Order {
  id: number;
  customer: { name: string; email?: string };
  status: 'open' | 'paid' | 'late';
  lines: { sku: string; count: number; price: number }[];
}

interface Props {
  orders: Order[];
  error?: Error;
  onOpen?(order: Order): void;
}

const totalOf = ({ lines }: Order) => lines.reduce((sum, line) => sum + line.count * line.price, 0);

export function Orders({ orders, error, onOpen }: Props) {
  const [status, setStatus] = useState<Order['status'] | null>(null);
  const shown = useMemo(() => orders.filter((order) => !status || order.status === status), [orders, status]);
  return (
    <section className="orders" x-class={{ filtered: status }}>
      <button x-if={status} type="button" onClick={() => setStatus(null)}>
        Show all
      </button>
      <p x-if={error} role="alert">
        {error.message}
      </p>
      <p x-else-if={shown.length === 0}>No orders.</p>
      <table x-else>
        <tbody>
          <tr x-for={order in shown} key={order.id} onClick={() => onOpen?.(order)}>
            <td>{order.customer.name}</td>
            <td>
              <a x-if={order.customer.email} href={'mailto:' + order.customer.email}>
                Write
              </a>
            </td>
            <td x-class={{ late: order.status === 'late' }} onClick={() => setStatus(order.status)}>
              {order.status}
            </td>
            <td>{totalOf(order).toFixed(2)}</td>
          </tr>
        </tbody>
      </table>
    </section>
  );
}
