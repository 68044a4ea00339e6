export default async function load() {
  return <Card><p x-slot:a="b">{await b}</p></Card>;
}
