import { useMemo, useState } from 'react';

export const seen = {};
const byName = (a, b) => b.name.localeCompare(a.name);
const Picker = ({ id, onChange }) => void (seen[id] = onChange);

function Listed({ rows, onRowsChange }) {
  return <input x-for={row in rows.filter((each) => !each.isHidden)} className="prop" x-model={row.note} />;
}

export default function App({ query = 'c' }) {
  const [rows, setRows] = useState([{ name: 'a', isHidden: true }, { name: 'b' }, { name: 'c' }]);
  const visible = rows.filter((row) => !row.isHidden);
  const found = useMemo(() => {
    if (!query) return rows;
    const matches = rows.filter((row) => row.name === query);
    return matches.length > 0 ? matches.toSorted(byName) : [];
  }, [rows, query]);
  Object.assign(seen, { rows, setRows });
  return (
    <>
      <input x-for={row in rows.filter((each) => !each.isHidden)} className="filter" x-model={row.note} />
      <input x-for={row in rows.slice(2)} className="slice" x-model={row.note} />
      <input x-for={row in rows.toSorted(byName)} className="toSorted" x-model={row.note} />
      <input x-for={{ note } in rows.toReversed()} className="toReversed" x-model={note} />
      <input x-for={row in [...rows].sort(byName)} className="sort" x-model={row.note} />
      <input x-for={row in visible} className="const" x-model={row.note} />
      <input x-for={row in found} className="memo" x-model={row.note} />
      <Listed x-model:rows={rows} />
      <Picker x-for={row in visible} id={row.name} x-model={row.note} />
    </>
  );
}
