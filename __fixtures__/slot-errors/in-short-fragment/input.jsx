export default () => <Card><><p x-slot:a /></></Card>;
