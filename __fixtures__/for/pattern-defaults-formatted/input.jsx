// As Prettier writes defaults in a pattern.
export default () => <p x-for={[(a = (1)), { b: ((c = ")")) }] in [[undefined, {}]]}>{a}{c}</p>;
