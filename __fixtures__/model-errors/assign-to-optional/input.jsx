export default (props) => <input x-model_assign={props?.store.name} />;
