export default ({ on = true }) => <p x-if={on}>shown</p>;
