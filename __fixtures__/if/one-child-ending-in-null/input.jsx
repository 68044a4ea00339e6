const Children = ({ children }) => JSON.stringify(children);

export default () => <Children><a x-if={0} /> {/* gap */} <b x-else-if={0} /></Children>;
