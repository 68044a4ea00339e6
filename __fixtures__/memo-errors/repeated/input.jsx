export default () => <p x-memo x-memo={[a]} />;
