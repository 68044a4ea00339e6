export default () => <p x-for={[first = 'a', { name: second = 'b' }] in [[undefined, {}]]}>{first}{second}</p>;
