export default ({ deps = [1], text = 'first' }) => <p x-memo={deps}>{text}</p>;
