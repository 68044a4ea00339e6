const Names = (props) => <p>{Object.keys(props).join()}</p>;

export default () => <Names x-iff={1} x-esle v-if={1} x-shw={1} x-height="1" />;
