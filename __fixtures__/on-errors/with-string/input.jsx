export default (props) => <p x-on:click="save" />;
