export default (props) => <input x-model={[props.value, props.onChange, 1]} />;
