export default (props) => <p x-on:click={props.run} x-on:click={props.run} />;
