export default () => <Card><p x-slot:a={b.c} /></Card>;
