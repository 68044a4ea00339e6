export default () => <p x-let={values} />;
