export default () => <Card><p x-if={on} /><p x-slot:a x-else /></Card>;
