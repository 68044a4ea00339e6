export default () => <p key={id} {...read()} x-memo />;
