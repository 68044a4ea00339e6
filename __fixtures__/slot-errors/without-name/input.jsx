export default () => <Card><p x-slot /></Card>;
