export default (props) => <p x-on={props.run} />;
