export default function App({ row = { id: 1 } }) {
  for (let mark = <b x-if={'id' in row} />; ; ) return mark;
}
