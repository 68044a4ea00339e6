export default async function load() {
  return <p x-wrap>{await a}</p>;
}
