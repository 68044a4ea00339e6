export default () => <Card><p x-slot:a={{ b }} x-if={b} /><p x-slot:a={{ c }} x-else /></Card>;
