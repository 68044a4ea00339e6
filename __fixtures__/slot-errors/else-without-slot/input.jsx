export default () => <Card><p x-slot:a x-if={on} /><p x-else /></Card>;
