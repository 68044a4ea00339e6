export default () => <Card><p x-slot:a={(b, b)} /></Card>;
