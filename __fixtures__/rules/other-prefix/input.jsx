// The string is Alpine's.
export default () => <p r-if={true} x-show="open" x-if={false} />;
