export default (props) => <p x-on:keydown_middle={props.run} />;
