export default () => <Card><p x-slot:a x-slot:b /></Card>;
