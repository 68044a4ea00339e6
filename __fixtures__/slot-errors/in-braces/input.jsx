export default () => <Card>{on && <p x-slot:a />}</Card>;
