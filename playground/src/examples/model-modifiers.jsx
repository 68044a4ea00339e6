import { useState } from 'react';

export default function Parcel() {
  const [parcel, setParcel] = useState({ contents: 'Green tea', kilos: 1.5, note: '' });

  // Each field keeps what you type, while the state holds the converted value.
  return (
    <main className="card stack">
      <h2>Send a parcel</h2>
      <label className="stack">
        Contents, trimmed
        <input x-model_trim={parcel.contents} />
      </label>
      <label className="stack">
        Kilos, as a number
        <input inputMode="decimal" x-model_number={parcel.kilos} />
      </label>
      <label className="stack">
        Note, written on Enter or blur
        <input x-model_lazy={parcel.note} />
      </label>

      <pre>{JSON.stringify(parcel, null, 2)}</pre>
    </main>
  );
}
