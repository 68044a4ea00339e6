export default () => <p x-show_lazy={a} />;
