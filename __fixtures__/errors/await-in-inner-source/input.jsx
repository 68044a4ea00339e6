export default async () => (
  <div x-for={id in ids}>
    <p x-for={row in await load(id)} />
  </div>
);
