export default ({ a, b }) => <a x-wrap-if={a} x-show={b}>Secret</a>;
