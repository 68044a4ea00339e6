export default ({ ok }) => <p {...{ 'x-if': ok }} />;
