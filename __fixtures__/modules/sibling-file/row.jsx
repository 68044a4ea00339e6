export const Row = ({ n }) => <p x-class={{ even: n % 2 === 0 }}>{n}</p>;
