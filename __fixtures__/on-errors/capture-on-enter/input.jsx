export default (props) => <p x-on:mouseenter_capture={props.run} />;
