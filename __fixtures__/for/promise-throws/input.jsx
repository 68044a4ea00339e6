export const rowsOf = (source) => <><b x-for={n in source} /><i x-empty /></>;

export default () => null;
