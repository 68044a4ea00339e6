export default ({ day, setDay }) => <input x-model_date={day} />;
