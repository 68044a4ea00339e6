export default async function load() {
  return <p x-for={n in list} x-wrap={(await n).name} />;
}
