export default (props) => <p x-on:keydown_entr={props.run} />;
