export default () => <Card>text<p x-slot:children /></Card>;
