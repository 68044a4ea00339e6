export default (props) => <p x-on:click_prevnt={props.run} />;
