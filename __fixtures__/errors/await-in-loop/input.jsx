export default async () => <p x-for={id in ids}>{await load(id)}</p>;
