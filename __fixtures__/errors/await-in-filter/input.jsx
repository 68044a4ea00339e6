export default async () => <p x-for={id in ids} x-if={await load(id)} />;
