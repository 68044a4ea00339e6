export function Loop({ names }) {
  const rows = [];
  for (var i = 0; i < 2; i++) rows.push(<b key={i} x-memo title={names.map(() => i)} />);
  return rows;
}
