export default () => <div><slot name="header">a</slot><p slot="header" /></div>;
