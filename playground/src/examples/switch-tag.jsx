import { useState } from 'react';
import { Case, Default, Switch } from 'jsx-directives/tags';

export default function Delivery() {
  const [status, setStatus] = useState('sent');

  return (
    <main className="card stack">
      <h2>Where is my parcel?</h2>
      <select aria-label="Status" x-model={status}>
        <option x-for={name in ['packed', 'sent', 'delivered', 'lost']} key={name} value={name}>
          {name}
        </option>
      </select>

      <Switch value={status}>
        <Case in={['packed', 'sent']}>
          <p>On its way.</p>
        </Case>
        <Case is="delivered">
          <p className="success">At your door.</p>
        </Case>
        <Default>
          <p className="error">We are looking for it.</p>
        </Default>
      </Switch>
    </main>
  );
}
