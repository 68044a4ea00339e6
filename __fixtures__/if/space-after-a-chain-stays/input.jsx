export default () => <p><a x-if={true} /> <b x-if={true} />{' '}<i /></p>;
