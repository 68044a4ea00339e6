export default () => <Card><p x-slot:ref /></Card>;
