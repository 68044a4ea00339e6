export function Loop({ names }) {
  const rows = [];
  let label;
  for (const name of names) {
    label = name.trim();
    rows.push(<b key={label} x-memo={[label]}>{label}{label}</b>);
  }
  return rows;
}
