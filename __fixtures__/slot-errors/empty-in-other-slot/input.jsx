export default () => <Card><p x-slot:a x-for={n in list} /><p x-slot:b x-empty /></Card>;
