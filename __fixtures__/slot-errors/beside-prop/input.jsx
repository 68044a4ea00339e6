export default () => <Card a={1}><p x-slot:a /></Card>;
