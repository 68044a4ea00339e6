export function Loop({ names }) {
  const rows = [];
  let label;
  for (const name of names) {
    label = name.trim();
    rows.push(<b key={label} x-memo={[label]}>{label}{label}</b>);
  }
  for (var i = 0; i < 2; i++) rows.push(<b key={i} x-memo title={names.map(() => i)} />);
  return rows;
}

export function Nested({ node }) {
  node = <b x-memo>{node}</b>;
  return node;
}

export default function Fine({ names = ['a'] }) {
  let timer;
  let title = 'a';
  if (names.length > 0) title = 'b';
  const rows = [];
  for (let i = 0; i < 2; i++) rows.push(<b key={i} x-memo onClick={() => clearTimeout(timer)}>{i}{title}</b>);
  timer = 0;
  return rows;
}
