export default () => <Card><p x-slot:a="{ item }" /></Card>;
