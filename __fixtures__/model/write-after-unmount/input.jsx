export const seen = { writes: [] };

function Picker({ onChange }) {
  seen.report = onChange;
  return null;
}

function List({ rows, setRows }) {
  return <Picker x-for={row in rows} key={row.id} x-model={row.owner} />;
}

export default function App({ isShown = true }) {
  return <List x-if={isShown} rows={[{ id: 1 }]} setRows={(next) => seen.writes.push(next)} />;
}
