export const load = async () => <p x-wrap={await 'a'} id={await 'b'} />;

export default ({ content }) => content;
