export default (props) => <p x-on:click_enter={props.run} />;
