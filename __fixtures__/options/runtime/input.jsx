export default () => <p x-class="a" />;
