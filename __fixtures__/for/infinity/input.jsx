export const endless = () => <p x-for={n in Infinity} />;

export default () => null;
