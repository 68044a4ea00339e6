export default () => <p x-let={[a]} />;
