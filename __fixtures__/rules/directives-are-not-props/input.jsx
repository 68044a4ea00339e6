const Names = (props) => Object.keys(props).sort().join();

export default () => <Names id="a" x-for={n in 1} x-if={n} x-class="b" />;
