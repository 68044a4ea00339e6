export default ({ form = { a: { text: 'value' } }, name = 'a' }) => <p x-field={form[name].text} />;
