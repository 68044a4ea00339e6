export default (props) => <p x-on:scroll_passive={props.run} />;
