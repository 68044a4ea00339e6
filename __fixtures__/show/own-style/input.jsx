const style = Object.freeze({ color: 'red', display: 'flex' });

export default ({ on = true }) => <p x-show={on} style={style} />;
