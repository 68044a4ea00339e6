const style = { color: 'red' };
const Same = (props) => String(props.style === style);

export default () => <Same style={style} x-show={true} />;
