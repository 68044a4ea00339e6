export default () => <Card><p x-slot:key /></Card>;
