export default () => <p x-slot:a />;
