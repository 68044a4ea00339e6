export default ({ items, text, run }) => <input x-on:click.stop />;
