export default function Fine({ names = ['a'] }) {
  let timer;
  let title = 'a';
  if (names.length > 0) title = 'b';
  const rows = [];
  for (let i = 0; i < 2; i++) rows.push(<b key={i} x-memo onClick={() => clearTimeout(timer)}>{i}{title}</b>);
  timer = 0;
  return rows;
}
