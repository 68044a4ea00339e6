export default async function load() {
  return <p x-wrap onClick:x-wrap={await a} />;
}
