export default async function load() {
  return <p x-let={{ a: 1 }}>{await a}</p>;
}
