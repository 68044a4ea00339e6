export default (props) => <p x-on:keydown_enter />;
