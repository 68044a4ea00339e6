const Box = (props) => <p style={{ color: 'red' }} {...props} />;

export default () => <Box x-show={true} />;
