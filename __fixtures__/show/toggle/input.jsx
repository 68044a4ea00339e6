export default ({ on = 0 }) => <input x-show={on} />;
