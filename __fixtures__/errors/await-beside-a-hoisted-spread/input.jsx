export default async () => <p {...rest()} x-class="a">{await load()}</p>;
