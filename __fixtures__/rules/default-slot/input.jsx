const Card = (props) => props.default;

export default () => <Card><b x-slot:default /></Card>;
