export default () => <p x-class="a" x-class="b" />;
