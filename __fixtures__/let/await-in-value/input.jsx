export const load = async () => <p x-let={{ name: await 'a' }}>{name}</p>;

export default ({ content }) => content;
