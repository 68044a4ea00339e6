export default () => <Card><p x-slot:a /><p x-slot:a /></Card>;
