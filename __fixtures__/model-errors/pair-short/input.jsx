export default (props) => <input x-model={[props.value]} />;
