const Names = (props) => <p>{Object.keys(props).join()}</p>;

// The string is Alpine's.
export default () => <Names r-if={true} x-if={false} x-show="open" />;
