export default async function load() {
  return <p x-memo={[await a]}>{await b}</p>;
}
