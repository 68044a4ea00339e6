export default () => <p x-for={a in list} {...read(a)} x-memo />;
