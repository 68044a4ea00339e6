export default (props) => <p x-on:click_stop_stop={props.run} />;
