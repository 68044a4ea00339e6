export default () => <Card><div><p x-slot:a /></div></Card>;
