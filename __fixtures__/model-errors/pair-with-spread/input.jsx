export default (props) => <input x-model={[...props.pair, props.onChange]} />;
